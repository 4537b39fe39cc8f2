<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="sources">
    <sourceGroup name="Crust" tectonicRegion="Crust">
      <multiPointSource id="Zone_1-v2" name="Across the line" tectonicRegion="Crust">
        <multiPointGeometry>
          <gml:posList>
            179.89455 -16.87411 179.60603 -16.87371 179.89413 -17.07618
            179.6053 -17.07578 179.69707 -17.42576 179.69689 -17.22369
            179.55279 -17.42609 179.55277 -17.22402 -179.94709 -17.42604
            -179.94715 -17.22396 -179.80254 -17.42604 -179.80275 -17.22396
            -179.94709 -17.07604 -179.94715 -16.87396 -179.80254 -17.07604
            -179.80275 -16.87396 179.80254 -17.42604 179.80275 -17.22396
            179.94709 -17.42604 179.94715 -17.22396 -179.55279 -17.42609
            -179.55277 -17.22402 -179.69707 -17.42576 -179.69689 -17.22369
            -179.55279 -17.07609 -179.55277 -16.87402 -179.69707 -17.07576
            -179.6969 -16.87369
          </gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>30</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <multiMFD kind="incrementalMFD" size="28">
          <min_mag>7.125</min_mag>
          <bin_width>0.25</bin_width>
          <occurRates>
            2.737945e-05 1.53966e-05 2.737945e-05 1.53966e-05 2.737945e-05 1.53966e-05
            2.737945e-05 1.53966e-05 1.365098e-05 7.676508e-06 1.365098e-05 7.676508e-06
            1.365098e-05 7.676508e-06 1.365098e-05 7.676508e-06 1.367691e-05 7.691091e-06
            1.367691e-05 7.691091e-06 1.367691e-05 7.691091e-06 1.367691e-05 7.691091e-06
            1.370246e-05 7.705462e-06 1.370246e-05 7.705462e-06 1.370246e-05 7.705462e-06
            1.370246e-05 7.705462e-06 1.367691e-05 7.691091e-06 1.367691e-05 7.691091e-06
            1.367691e-05 7.691091e-06 1.367691e-05 7.691091e-06 1.365098e-05 7.676508e-06
            1.365098e-05 7.676508e-06 1.365098e-05 7.676508e-06 1.365098e-05 7.676508e-06
            1.367698e-05 7.691134e-06 1.367698e-05 7.691134e-06 1.367698e-05 7.691134e-06
            1.367698e-05 7.691134e-06
          </occurRates>
          <lengths>2</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="15"/>
        </hypoDepthDist>
      </multiPointSource>
    </sourceGroup>
  </sourceModel>
</nrml>
