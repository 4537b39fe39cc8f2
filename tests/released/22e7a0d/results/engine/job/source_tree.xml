<?xml version='1.0' encoding='utf-8'?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <logicTree logicTreeID="sources">
    <logicTreeBranchSet branchSetID="sm1" uncertaintyType="sourceModel">
      <logicTreeBranch branchID="sources">
        <uncertaintyModel>sources/faults.xml
sources/segments.xml
sources/sources.xml</uncertaintyModel>
        <uncertaintyWeight>1</uncertaintyWeight>
      </logicTreeBranch>
    </logicTreeBranchSet>
    <logicTreeBranchSet branchSetID="sm2" uncertaintyType="extendModel" applyToBranches="sources">
      <logicTreeBranch branchID="mmax-1">
        <uncertaintyModel>sources/zones_mmax-1-2.xml</uncertaintyModel>
        <uncertaintyWeight>0.6</uncertaintyWeight>
      </logicTreeBranch>
      <logicTreeBranch branchID="mmax-2">
        <uncertaintyModel>sources/zones_mmax-1-2.xml
sources/zones_mmax-2.xml</uncertaintyModel>
        <uncertaintyWeight>0.4</uncertaintyWeight>
      </logicTreeBranch>
    </logicTreeBranchSet>
  </logicTree>
</nrml>
