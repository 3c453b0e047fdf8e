<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-epure+xml">
    <comment>Epure drawing</comment>
    <comment xml:lang="de">Epure-Zeichnung</comment>
    <comment xml:lang="es">Dibujo de Epure</comment>
    <comment xml:lang="ru">Чертёж Epure</comment>
    <comment xml:lang="sr@latin">Epure crtež</comment>
    <sub-class-of type="application/xml"/>
    <icon name="io.github.epure.Epure"/>
    <glob pattern="*.epure"/>
    <magic priority="60">
      <match type="string" value="&lt;epure " offset="0:256"/>
    </magic>
  </mime-type>
</mime-info>
