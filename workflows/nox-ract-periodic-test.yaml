id: nox-ract-periodic-test
version: 1
title: Periodic NOx RACT test
citation: Env-A 803.03
summary: Test a device for NOx and CO at least once every three years.
group: NOx RACT
include: [required-test, nox-test]
modules: [nox-methods, duty]

amend:
  deadlines.conduct-test:
    title: Periodic NOx stack test
    citation: Env-A 803.03(b)
    due:
      firstKnown:
        - { endOfQuarter: { quarters: 12, after: lastTest }, when: countByQuarters }
        - { years: 3, after: lastTest }

facts:
  lastTest: { label: Day of the last test, type: date, required: true, phrase: the last test, section: When it is due }
  countByQuarters: { label: Count 12 calendar quarters in place of 3 years, type: yes-no, default: false }

tracks:
  # Env-A 803.02(a) has no such exemption from the initial test.
  monitor:
    title: NOx monitor
    when: { tested: false }
    start: Optional
    steps:
      monitored:
        title: Record that a certified NOx monitor replaces the test
        recorded: Exempt as having a certified NOx CEM system
        citation: Env-A 803.03(a)
        optional: true
        ends: true
