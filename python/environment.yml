# The tools that build and check the Python package. The releases of ruff and mypy decide what they
# accept, and NumPy's what mypy does, so those are held still.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - gymnasium
  - matplotlib-base
  - mypy=1.20
  - numpy=2.5
  - pandas
  - pip
  - pytest
  - python-build
  - ruff=0.16
  - scikit-build-core>=1.1
  - scipy
