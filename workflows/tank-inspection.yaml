id: tank-inspection
version: 1
title: Tank inspection
citation: Env-A 804.20 and 804.21
summary: Inspect a VOC storage tank's floating roof and seals, or measure its seal gaps.
group: VOC
caseTitle: "{% if values.inspection == 'gaps' %}Seal gap measurement{% else %}Tank inspection{% endif %}, {{ device.name }}"
modules: [calculations, duty]

facts:
  inspection:
    label: Inspection
    type: choice
    default: external
    options:
      internal: Internal floating roof of a fixed-roof tank (Env-A 804.20)
      external: "Semi-annual visual inspection of an external floating roof (Env-A 804.21(a))"
      gaps: "Annual seal gap measurement, with a vapor-mounted primary seal (Env-A 804.21(b))"
  lastInspection: { label: Day of the last one, type: date, phrase: the last one }
  intervalMonths:
    label: Time between inspections
    type: whole-number
    unit: months
    least: 1
    most: 120
    default: 12
    when: { inspection: internal }
    help: Env-A 1200 or the permit sets it. Env-A 800 does not.
  inspected: { label: Day of the inspection, type: date, later: true }

deadlines:
  inspect:
    title: Tank inspection
    citation: Env-A 804.20 and the permit
    due:
      firstKnown:
        - { months: 6, after: lastInspection, when: { inspection: external }, citation: Env-A 804.21(a) }
        - { years: 1, after: lastInspection, when: { inspection: gaps }, citation: Env-A 804.21(b) }
        - { months: intervalMonths, after: lastInspection }
    metBy: inspect

tracks:
  inspection:
    title: Inspection
    start: To be done
    done: Done
    steps:
      inspect:
        { title: Record the inspection, recorded: Tank inspected, from: To be done, to: Done, needs: checklist, sets: { inspected: $date } }
      repair:
        title: Record a repair
        recorded: Defect repaired
        optional: true
        from: Done
        fields:
          repair: { label: What was repaired, type: paragraph }

forms:
  checklist:
    title: Checklist
    citation: Env-A 804.20 and 804.21
    fields:
      inspector: { label: Who inspected it }
      floating: { label: (a) The cover floats uniformly on or above the liquid, type: yes-no, when: { inspection: internal } }
      surface: { label: (b) The cover's surface has no visible defects, type: yes-no, when: { inspection: internal } }
      dry: { label: (c) No liquid has accumulated on the cover, type: yes-no, when: { inspection: internal } }
      seal: { label: (d) The seal is intact and uniformly in place all around, type: yes-no, when: { inspection: internal } }
      secondarySeal: { label: The secondary seal shows no visible gap, type: yes-no, when: { inspection: external } }
      gaps: { label: Gaps that pass a 0.125 in. probe, type: calculation, of: seal-gap, when: { inspection: gaps } }
      defects:
        label: "Defects found, and what will be done"
        type: paragraph
        when:
          - { inspection: internal, floating: false }
          - { inspection: internal, surface: false }
          - { inspection: internal, dry: false }
          - { inspection: internal, seal: false }
          - { inspection: external, secondarySeal: false }
      photographs: { label: Photographs and field notes, type: files, required: false }

documents:
  record: { title: Tank inspection record, citation: Env-A 804.20 and 804.21, template: ract/tank, needs: checklist }
