id: nox-ract-initial-test
version: 1
title: Initial NOx RACT test
citation: Env-A 803.02
summary: Test a device for NOx and CO when it is new, or when it becomes subject to NOx RACT.
group: NOx RACT
include: [required-test, nox-test]
modules: [nox-methods, duty]

amend:
  deadlines.conduct-test:
    title: Initial NOx stack test
    citation: Env-A 803.02(b)(2)
    due:
      firstKnown:
        - earliest: [{ days: 60, after: maxProduction }, { days: 180, after: startup }]
        - { days: 120, after: becameSubject, citation: Env-A 803.02(b)(1) }

facts:
  becameSubject: { label: Day it became subject to Env-A 1300, type: date, section: An existing device, phrase: becoming subject }
  startup: { label: Startup, type: date, section: A new device, phrase: the startup }
  maxProduction: { label: Day it reached its maximum production rate, type: date, notBefore: startup, phrase: maximum production }

cautions:
  both-dates:
    when: { becameSubject: true, startup: true }
    text: The deadline counts from the startup, as for a new device. For an existing device, leave the startup empty.
  no-dates:
    when: { becameSubject: false, startup: false, maxProduction: false }
    text: Give the startup of a new device, or the day an existing one became subject. The test's deadline follows from it.
  federal-report:
    when: [startup, maxProduction]
    text: >-
      Under 40 CFR 60.8(a), a new source's written report is due inside the same window as its test, not 60 days
      after it. Test early enough to file the report by the same day, and enter that day in the stack test as the federal one.
