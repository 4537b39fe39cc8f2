<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="sources">
    <sourceGroup name="Crust" tectonicRegion="Crust">
      <characteristicFaultSource id="Ridge" name="Ridge" tectonicRegion="Crust">
        <arbitraryMFD>
          <occurRates>0.002321908857</occurRates>
          <magnitudes>6.753</magnitudes>
        </arbitraryMFD>
        <rake>-90</rake>
        <surface>
          <simpleFaultGeometry>
            <gml:LineString>
              <gml:posList>179.2 -17.5 179.25 -17.2</gml:posList>
            </gml:LineString>
            <dip>60</dip>
            <upperSeismoDepth>0</upperSeismoDepth>
            <lowerSeismoDepth>15</lowerSeismoDepth>
          </simpleFaultGeometry>
        </surface>
      </characteristicFaultSource>
    </sourceGroup>
  </sourceModel>
</nrml>
