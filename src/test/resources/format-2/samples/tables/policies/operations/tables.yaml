tables:
  - {id: deadlines, file: deadlines.dmn}
