<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ffsgui-project">
    <comment>ffsgui project</comment>
    <comment xml:lang="es">Proyecto de ffsgui</comment>
    <sub-class-of type="application/json"/>
    <icon name="ffsgui"/>
    <glob pattern="*.ffs"/>
  </mime-type>
</mime-info>
