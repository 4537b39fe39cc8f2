<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="sources">
    <sourceGroup name="Crust" tectonicRegion="Crust">
      <multiPointSource id="local" name="local" tectonicRegion="Crust">
        <multiPointGeometry>
          <gml:posList>
            179.15 -17.45 179.45 -17.45 179.75 -17.45
            179.15 -17.15 179.45 -17.15 179.75 -17.15
          </gml:posList>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </multiPointGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <multiMFD kind="incrementalMFD" size="6">
          <min_mag>5.125</min_mag>
          <bin_width>0.25</bin_width>
          <occurRates>
            0.00340245 0.001913338 0.001075949 0.0006050506 0.000340245 0.0001913338
            0.003386719 0.001904492 0.001070975 0.0006022533 0.0003386719 0.0001904492
            0.003683734 0.002071516 0.001164899 0.0006550708 0.0003683734 0.0002071516
            0.001934651 0.001087934 0.0006117903 0.000344035 0.0001934651 0.0001087934
            0.002712085 0.001525117 0.0008576366 0.0004822845 0.0002712085 0.0001525117
            0.00360342 0.002026352 0.001139501 0.0006407887 0.000360342 0.0002026352
          </occurRates>
          <lengths>6</lengths>
        </multiMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </multiPointSource>
    </sourceGroup>
  </sourceModel>
</nrml>
