<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="sources">
    <sourceGroup name="Crust" tectonicRegion="Crust">
      <complexFaultSource id="Trench" name="Trench" tectonicRegion="Crust">
        <complexFaultGeometry>
          <faultTopEdge>
            <gml:LineString>
              <gml:posList>
                -179.6 -18.0002 10 -179.6 -17.8639 10
                -179.6 -17.7275 10 -179.6 -17.5911 10
                -179.6 -17.4547 10 -179.6 -17.3183 10
                -179.6 -17.1819 10 -179.6 -17.0455 10
                -179.6 -16.9092 10 -179.6 -16.7728 10
                -179.6 -16.6364 10 -179.6 -16.5 10
              </gml:posList>
            </gml:LineString>
          </faultTopEdge>
          <intermediateEdge>
            <gml:LineString>
              <gml:posList>
                -179.45 -18.0004 17.5 -179.45 -17.864 17.5
                -179.45 -17.7276 17.5 -179.45 -17.5913 17.5
                -179.45 -17.4549 17.5 -179.45 -17.3185 17.5
                -179.45 -17.1821 17.5 -179.45 -17.0457 17.5
                -179.45 -16.9093 17.5 -179.45 -16.7729 17.5
                -179.45 -16.6365 17.5 -179.45 -16.5001 17.5
              </gml:posList>
            </gml:LineString>
          </intermediateEdge>
          <intermediateEdge>
            <gml:LineString>
              <gml:posList>
                -179.3 -18.0006 25 -179.3 -17.8642 25
                -179.3 -17.7278 25 -179.3 -17.5914 25
                -179.3 -17.455 25 -179.3 -17.3186 25
                -179.3 -17.1822 25 -179.3 -17.0458 25
                -179.3 -16.9094 25 -179.3 -16.773 25
                -179.3 -16.6366 25 -179.3 -16.5002 25
              </gml:posList>
            </gml:LineString>
          </intermediateEdge>
          <intermediateEdge>
            <gml:LineString>
              <gml:posList>
                -179.18 -18.0008 32.5 -179.18 -17.8644 32.5
                -179.18 -17.7279 32.5 -179.18 -17.5915 32.5
                -179.18 -17.4551 32.5 -179.18 -17.3187 32.5
                -179.18 -17.1823 32.5 -179.18 -17.0459 32.5
                -179.18 -16.9095 32.5 -179.18 -16.7731 32.5
                -179.18 -16.6367 32.5 -179.18 -16.5003 32.5
              </gml:posList>
            </gml:LineString>
          </intermediateEdge>
          <faultBottomEdge>
            <gml:LineString>
              <gml:posList>
                -179.06 -18.0009 40 -179.06 -17.8645 40
                -179.06 -17.7281 40 -179.06 -17.5917 40
                -179.06 -17.4553 40 -179.06 -17.3189 40
                -179.06 -17.1825 40 -179.06 -17.046 40
                -179.06 -16.9096 40 -179.06 -16.7732 40
                -179.06 -16.6368 40 -179.06 -16.5004 40
              </gml:posList>
            </gml:LineString>
          </faultBottomEdge>
        </complexFaultGeometry>
        <magScaleRel>StrasserInterface</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="7.625" binWidth="0.25">
          <occurRates>0.005898122304 0.003316757912</occurRates>
        </incrementalMFD>
        <rake>90</rake>
      </complexFaultSource>
    </sourceGroup>
  </sourceModel>
</nrml>
