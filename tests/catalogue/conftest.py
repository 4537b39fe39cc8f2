import numpy as np
import pytest

from oqtools.catalogue import Catalogue, read_catalogue


def _times(decimal_years):
    year = np.floor(decimal_years).astype(int)
    start = (year - 1970).astype("datetime64[Y]").astype("datetime64[ms]")
    return start + ((decimal_years - year) * 365 * 86_400_000).astype("timedelta64[ms]")


@pytest.fixture(scope="session")
def synthetic():
    """Poisson events with log10 N(>= M) = a - b M, thinned to the complete periods, in a box from `west`."""

    def make(seed, *, a=5.0, b=1.0, mmin=4.0, mmax=7.5, complete=None, end=2019, west=20.0, size=4.0, step=0):
        rng = np.random.default_rng(seed)
        complete = complete or {1970: mmin}
        first, low = min(complete), mmin - step / 2
        count = rng.poisson((10 ** (a - b * low) - 10 ** (a - b * mmax)) * (end + 1 - first))
        mag = -np.log10(rng.uniform(10 ** (-b * mmax), 10 ** (-b * low), count)) / b
        mag = (mag / step).round() * step if step else mag
        years = rng.uniform(first, end + 1, count)
        seen = np.any([(years >= year) & (mag >= least - 1e-9) for year, least in complete.items()], axis=0)
        lon, lat = west + rng.uniform(0, size, count), rng.uniform(-20, -20 + size, count)
        events = Catalogue.from_arrays(time=_times(years), lon=lon, lat=lat, mag=mag, depth=rng.uniform(1, 30, count))
        return events[seen].in_time_order()

    return make


@pytest.fixture(scope="session")
def events():
    """A catalogue from (time, lon, lat, mag) rows."""

    def make(*rows, **more):
        time, lon, lat, mag = zip(*rows, strict=True)
        return Catalogue.from_arrays(time=time, lon=lon, lat=lat, mag=mag, **more)

    return make


@pytest.fixture
def read(tmp_path):
    """Read a catalogue from its text or bytes."""

    def run(content, name="events.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_catalogue(tmp_path / name, **options)

    return run
