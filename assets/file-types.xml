<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-isotwig">
    <comment>Isotwig comparison</comment>
    <sub-class-of type="application/json"/>
    <icon name="isotwig"/>
    <glob pattern="*.isotwig"/>
    <magic priority="60"><match type="string" offset="0" value='{"isotwig":'/></magic>
  </mime-type>
  <mime-type type="text/x-newick">
    <comment>Newick tree or network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nwk"/>
    <glob pattern="*.newick"/>
    <glob pattern="*.enewick"/>
    <glob pattern="*.enwk"/>
    <glob pattern="*.tre"/>
    <glob pattern="*.treefile"/>
  </mime-type>
  <mime-type type="text/x-nexus">
    <comment>NEXUS trees or networks</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nex"/>
    <glob pattern="*.nexus"/>
    <magic priority="60"><match type="string" offset="0" value="#NEXUS"/></magic>
  </mime-type>
</mime-info>
