//! Sun, irradiance on a plane, tilt, tracking and array output.
