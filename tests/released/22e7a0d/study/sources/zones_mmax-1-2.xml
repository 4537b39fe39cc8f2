<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="sources">
    <sourceGroup name="Crust" tectonicRegion="Crust">
      <areaSource id="Zone_1-v1" name="Across the line" tectonicRegion="Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  179.5 -17.5 180 -17.5 -179.5 -17.5
                  -179.5 -17.15 -179.5 -16.8 180 -16.8
                  179.5 -16.8 179.5 -17.15
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>30</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.125" binWidth="0.25">
          <occurRates>
            0.04376586748 0.02461135592 0.0138399825 0.0077827941 0.004376586748 0.002461135592
            0.00138399825 0.00077827941
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="15"/>
        </hypoDepthDist>
      </areaSource>
    </sourceGroup>
  </sourceModel>
</nrml>
