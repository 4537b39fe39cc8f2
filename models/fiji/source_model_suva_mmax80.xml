<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="sources">
    <sourceGroup name="Active Shallow Crust" tectonicRegion="Active Shallow Crust">
      <areaSource id="SEVL" name="Southeast Viti Levu" tectonicRegion="Active Shallow Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  177.897 -18.912 178.296 -19.205 177.97 -19.554
                  177.621 -19.887 177.272 -20.22 177.5165 -20.393
                  177.761 -20.566 178.1515 -20.256 178.542 -19.946
                  178.802 -19.61 179.062 -19.274 179.322 -18.938
                  179.55333 -18.62933 179.78467 -18.32067 -179.984 -18.012
                  -179.756 -17.612 -179.528 -17.212 -179.7575 -17.084
                  -179.987 -16.956 179.748 -16.723 179.465 -16.798
                  179.182 -16.873 178.7885 -16.8525 178.395 -16.832
                  178.15433 -17.14 177.91367 -17.448 177.673 -17.756
                  177.74767 -18.14133 177.82233 -18.52667
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.06637283695 0.04977260608 0.03732418909 0.02798919326 0.02098893395 0.01573948003
            0.01180294493 0.008850960058 0.006637283695 0.004977260608 0.003732418909 0.002798919326
            0.002098893395 0.001573948003 0.001180294493 0.0008850960058 0.0006637283695 0.0004977260608
            0.0003732418909 0.0002798919326 0.0002098893395 0.0001573948003
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="FP" name="Fiji Platform" tectonicRegion="Active Shallow Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  177.116 -16.854 176.944 -17.062 176.772 -17.27
                  176.799 -17.6535 176.826 -18.037 177.1615 -18.308
                  177.497 -18.579 177.697 -18.7455 177.897 -18.912
                  177.82233 -18.52667 177.74767 -18.14133 177.673 -17.756
                  177.91367 -17.448 178.15433 -17.14 178.395 -16.832
                  178.7885 -16.8525 179.182 -16.873 179.465 -16.798
                  179.748 -16.723 179.74 -16.33 179.732 -15.937
                  179.4775 -15.9505 179.223 -15.964 178.9255 -16.054
                  178.628 -16.144 178.29 -16.417 177.986 -16.5045
                  177.682 -16.592 177.399 -16.723
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.007330477012 0.005576763614 0.004242601451 0.003227618798 0.002455456452 0.001868023073
            0.001421124858 0.001081140748 0.0008224930486 0.000625723169 0.0004760277122 0.0003621447855
            0.0002755067452 0.0002095956361 0.0001594528317 0.0001213059871 9.228523791e-05 7.020729429e-05
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="TAV" name="Taveuni" tectonicRegion="Active Shallow Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  179.732 -15.937 179.74 -16.33 179.748 -16.723
                  -179.987 -16.956 -179.7575 -17.084 -179.528 -17.212
                  -179.287 -16.856 -179.10467 -16.48467 -178.92233 -16.11333
                  -178.74 -15.742 -178.392 -16.0436 -178.044 -16.3452
                  -177.696 -16.6468 -177.348 -16.9484 -177 -17.25
                  -177 -16.9065 -177 -16.563 -177.32333 -16.25983
                  -177.64667 -15.95667 -177.97 -15.6535 -178.29333 -15.35033
                  -178.61667 -15.04717 -178.94 -14.744 -179.3915 -14.932
                  -179.843 -15.12 179.9275 -15.3375 179.698 -15.555
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.8766475517 0.663093887 0.5015624605 0.3793805172 0.2869624187 0.2170576138
            0.1641818044 0.1241866821 0.09393447755 0.07105179011 0.05374338592 0.04065135482
            0.03074857715 0.02325814235 0.01759239729 0.01330684273 0.01006526061 0.007613336478
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="LAU" name="Lau" tectonicRegion="Active Shallow Crust">
        <areaGeometry discretization="10">
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  -179.528 -17.212 -179.756 -17.612 -179.984 -18.012
                  179.78467 -18.32067 179.55333 -18.62933 179.322 -18.938
                  179.062 -19.274 178.802 -19.61 178.542 -19.946
                  178.1515 -20.256 177.761 -20.566 178.023 -20.818
                  178.285 -21.07 178.7565 -21.0797 179.228 -21.0894
                  179.6995 -21.0991 -179.829 -21.1088 -179.3575 -21.1185
                  -178.886 -21.1282 -178.4145 -21.1379 -177.943 -21.1476
                  -177.4715 -21.1573 -177 -21.167 -177 -20.67738
                  -177 -20.18775 -177 -19.69812 -177 -19.2085
                  -177 -18.71888 -177 -18.22925 -177 -17.73962
                  -177 -17.25 -177.348 -16.9484 -177.696 -16.6468
                  -178.044 -16.3452 -178.392 -16.0436 -178.74 -15.742
                  -178.92233 -16.11333 -179.10467 -16.48467 -179.287 -16.856
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.06121746661 0.04657204978 0.0354303427 0.02695413213 0.02050573559 0.01560002711
            0.0118679403 0.009028702707 0.006868712726 0.005225469931 0.003975349835 0.003024303367
            0.002300781375 0.00175035183 0.001331604803 0.001013037106 0.0007706822436 0.0005863073695
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="WVL" name="West of Viti Levu" tectonicRegion="Active Shallow Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  176.125 -16.865 175.998 -17.28333 175.871 -17.70167
                  175.744 -18.12 175.766 -18.516 175.788 -18.912
                  175.81 -19.308 175.832 -19.704 176.192 -19.833
                  176.552 -19.962 176.912 -20.091 177.272 -20.22
                  177.621 -19.887 177.97 -19.554 178.296 -19.205
                  177.897 -18.912 177.697 -18.7455 177.497 -18.579
                  177.1615 -18.308 176.826 -18.037 176.799 -17.6535
                  176.772 -17.27 176.944 -17.062 177.116 -16.854
                  176.6205 -16.8595
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.2719409823 0.2117018542 0.1648066235 0.1282994108 0.09987910956 0.07775434404
            0.06053055583 0.04712210275 0.03668382913 0.02855779435 0.0222318018 0.0173071143
            0.01347332115 0.01048877241 0.008165347308 0.006356596756 0.004948512389 0.003852340459
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="FFZ1" name="Fiji Fracture Zone One" tectonicRegion="Active Shallow Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  176.125 -16.865 176.6205 -16.8595 177.116 -16.854
                  177.399 -16.723 177.682 -16.592 177.986 -16.5045
                  178.29 -16.417 178.628 -16.144 178.655 -15.8645
                  178.682 -15.585 178.455 -15.7425 178.228 -15.9
                  177.83 -15.8975 177.432 -15.895 176.97833 -15.993
                  176.52467 -16.091 176.071 -16.189 176.098 -16.527
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.2337160937 0.1752623453 0.1314282179 0.09855725952 0.0739075182 0.05542281993
            0.04156125173 0.031166542 0.02337160937 0.01752623453 0.01314282179 0.009855725952
            0.00739075182 0.005542281993 0.004156125173 0.0031166542 0.002337160937 0.001752623453
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="FFZ2" name="Fiji Fracture Zone Two" tectonicRegion="Active Shallow Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  178.628 -16.144 178.9255 -16.054 179.223 -15.964
                  179.4775 -15.9505 179.732 -15.937 179.698 -15.555
                  179.35933 -15.565 179.02067 -15.575 178.682 -15.585
                  178.655 -15.8645
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.02518675255 0.01943892192 0.01500279501 0.0115790299 0.008936597035 0.00689718977
            0.005323192546 0.004108394843 0.003170824282 0.002447215278 0.001888739989 0.001457713498
            0.00112505091 0.0008683047471 0.0006701502368 0.0005172162669 0.0003991831265 0.0003080861502
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="CBZ" name="Cikobia Basin" tectonicRegion="Active Shallow Crust">
        <areaGeometry>
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  176.071 -16.189 176.52467 -16.091 176.97833 -15.993
                  177.432 -15.895 177.83 -15.8975 178.228 -15.9
                  178.455 -15.7425 178.682 -15.585 179.02067 -15.575
                  179.35933 -15.565 179.698 -15.555 179.9275 -15.3375
                  -179.843 -15.12 179.775 -14.96167 179.393 -14.80333
                  179.011 -14.645 178.54925 -14.7635 178.0875 -14.882
                  177.62575 -15.0005 177.164 -15.119 176.89075 -15.3865
                  176.6175 -15.654 176.34425 -15.9215
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.05768631856 0.04388567918 0.03338664843 0.02539936294 0.01932292303 0.0147001858
            0.01118337335 0.008507908762 0.006472511399 0.004924054192 0.003746043567 0.002849855395
            0.002168067623 0.001649387975 0.001254795128 0.0009546030639 0.0007262277235 0.0005524879673
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
      <areaSource id="ROTU" name="Rotuma" tectonicRegion="Active Shallow Crust">
        <areaGeometry discretization="10">
          <gml:Polygon>
            <gml:exterior>
              <gml:LinearRing>
                <gml:posList>
                  175 -14.5 175.5 -14.5 176 -14.5
                  176.5 -14.5 177 -14.5 177.5 -14.5
                  178 -14.5 178.5 -14.5 179 -14.5
                  179 -14 179 -13.5 179 -13
                  179 -12.5 179 -12 179 -11.5
                  179 -11 179 -10.5 178.5 -10.5
                  178 -10.5 177.5 -10.5 177 -10.5
                  176.5 -10.5 176 -10.5 175.5 -10.5
                  175 -10.5 175 -11 175 -11.5
                  175 -12 175 -12.5 175 -13
                  175 -13.5 175 -14
                </gml:posList>
              </gml:LinearRing>
            </gml:exterior>
          </gml:Polygon>
          <upperSeismoDepth>0</upperSeismoDepth>
          <lowerSeismoDepth>25</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>PointMSR</magScaleRel>
        <ruptAspectRatio>1.5</ruptAspectRatio>
        <incrementalMFD minMag="5.3125" binWidth="0.125">
          <occurRates>
            0.005976809948 0.004546942333 0.00345915041 0.002631597386 0.002002024769 0.001523068535
            0.001158695836 0.0008814941739 0.000670609106 0.0005101753208 0.0003881230596 0.0002952700831
            0.0002246308737 0.0001708911004 0.0001300078111 9.890527305e-05 7.524357925e-05 5.724261249e-05
          </occurRates>
        </incrementalMFD>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="0" dip="90" rake="0"/>
        </nodalPlaneDist>
        <hypoDepthDist>
          <hypoDepth probability="1" depth="10"/>
        </hypoDepthDist>
      </areaSource>
    </sourceGroup>
  </sourceModel>
</nrml>
