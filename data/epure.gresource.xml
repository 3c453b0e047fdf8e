<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/epure/Epure">
    <file>ui/controls.ui</file>
    <file>ui/point-table.ui</file>
    <file>ui/step-list.ui</file>
    <file>ui/style.css</file>
    <file>ui/window.ui</file>
    <file>data/examples/catenoid-sphere.epure</file>
    <file>data/examples/coaxial.epure</file>
    <file>data/examples/cone-cylinder.epure</file>
    <file>data/examples/cone-section.epure</file>
    <file>data/examples/elbow-outlet.epure</file>
    <file>data/examples/line-cone.epure</file>
    <file>data/examples/monge.epure</file>
    <file>data/examples/oblique-branch.epure</file>
    <file>data/examples/paper.epure</file>
    <file>data/examples/parallel.epure</file>
    <file>data/examples/saddle.epure</file>
    <file>data/examples/skew-cone.epure</file>
    <file>data/examples/skew-cylinders.epure</file>
    <file>data/examples/tee.epure</file>
    <file>data/examples/three-objects.epure</file>
    <file>data/examples/tilted.epure</file>
    <file>data/examples/torus-cone.epure</file>
    <file>data/examples/two-cones.epure</file>
    <file>data/examples/vase-spout.epure</file>
    <file>data/examples/villarceau.epure</file>
    <file>data/examples/viviani.epure</file>
    <file alias="icons/scalable/apps/io.github.epure.Epure.svg">data/icons/io.github.epure.Epure.svg</file>
  </gresource>
</gresources>
