# A Pirani gauge against a McLeod gauge, before and after its adjustment.
# The readings are from Zavarian et al., ACECR Sharif, project 2284-20 (2017). The uncertainties are assumed.
method: comparison
measurand: relative-error
reference:
  budget:
    - {name: McLeod scale reading, u: 3 %}
uuc:
  resolution: 0.01 mbar

report:
  place: Not stated
  method: >-
    The gauge was compared with a McLeod gauge, then adjusted, and compared again at the same pressures.
  item:
    description: Pirani gauge
    manufacturer: Edwards
    model: PR10K
    details:
      Condition: 40 months after its last calibration
  standard:
    description: McLeod gauge
    details:
      Scale: Graduated in pressure
  notes:
    - The readings are from Zavarian et al., ACECR Sharif, project 2284-20 (2017).
    - That report gives no uncertainty budget. The uncertainties here are assumed, to show the method.
