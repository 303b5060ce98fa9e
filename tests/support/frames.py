"""Frames as VTK's own reader sees them."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


@dataclass
class Frame:
    points: NDArray[np.float32]
    triangles: NDArray[np.int64]
    point_data: dict[str, NDArray[np.float32]]


def read_frame(path: Path) -> Frame:
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    reader.Update()
    grid = reader.GetOutput()
    if grid.GetNumberOfPoints() == 0:
        raise ValueError(f"VTK cannot read {path}")
    fields = map(grid.GetPointData().GetArray, range(grid.GetPointData().GetNumberOfArrays()))
    return Frame(vtk_to_numpy(grid.GetPoints().GetData()).copy(),
                 vtk_to_numpy(grid.GetCells().GetConnectivityArray()).reshape(-1, 3).copy(),
                 {field.GetName(): vtk_to_numpy(field).copy() for field in fields})
