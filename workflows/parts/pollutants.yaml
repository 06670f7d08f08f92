# Included first, so that a plan asks what is tested before it asks when.
facts:
  pollutants:
    label: Pollutants
    type: choices
    required: true
    options: [NOx, CO, SO2, VOC, PM, NH3, HCl, HF, Hg, TRS, H2S]
