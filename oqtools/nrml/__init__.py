"""Write NRML 0.5 and job.ini."""
