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
