<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- Older systems do not know TOML. Without this, a case would be the only type for the ending, and get every such file. -->
  <mime-type type="application/toml">
    <sub-class-of type="text/plain"/>
    <glob pattern="*.toml"/>
  </mime-type>
  <mime-type type="application/x-platecrack-case">
    <comment>PlateCrack case</comment>
    <comment xml:lang="de">PlateCrack-Fall</comment>
    <comment xml:lang="it">Caso di PlateCrack</comment>
    <comment xml:lang="zh_CN">PlateCrack 算例</comment>
    <sub-class-of type="application/toml"/>
    <icon name="platecrack"/>
    <!-- Lighter than TOML's own, so the content decides. File managers read the first 4096 bytes. -->
    <glob pattern="*.toml" weight="40"/>
    <magic priority="60">
      <match type="string" offset="0:4000" value="format = 1">
        <match type="string" offset="0:4000" value="[sketch"/>
        <match type="string" offset="0:4000" value="[edge_groups]"/>
        <match type="string" offset="0:4000" value="[materials."/>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-platecrack-material">
    <comment>PlateCrack material</comment>
    <comment xml:lang="de">PlateCrack-Material</comment>
    <comment xml:lang="it">Materiale di PlateCrack</comment>
    <comment xml:lang="zh_CN">PlateCrack 材料</comment>
    <sub-class-of type="application/toml"/>
    <icon name="platecrack"/>
    <glob pattern="*.material"/>
  </mime-type>
</mime-info>
