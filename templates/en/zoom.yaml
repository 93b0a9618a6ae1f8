plots:
  zoom: part of the base band, enlarged
