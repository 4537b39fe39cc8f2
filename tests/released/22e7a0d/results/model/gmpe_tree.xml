<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <logicTree logicTreeID="ground_motion">
    <logicTreeBranchSet branchSetID="gm1" uncertaintyType="gmpeModel" applyToTectonicRegionType="Crust">
      <logicTreeBranch branchID="gm1_1">
        <uncertaintyModel>Crouse1991</uncertaintyModel>
        <uncertaintyWeight>0.7</uncertaintyWeight>
      </logicTreeBranch>
      <logicTreeBranch branchID="gm1_2">
        <uncertaintyModel>LussouEtAl2001</uncertaintyModel>
        <uncertaintyWeight>0.3</uncertaintyWeight>
      </logicTreeBranch>
    </logicTreeBranchSet>
  </logicTree>
</nrml>
