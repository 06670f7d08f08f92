id: rata
version: 1
title: Relative accuracy test audit (RATA)
citation: Env-A 802 and 808.07
summary: Compare a monitoring system with the reference methods, and file the report.
group: Testing
include: [pre-test, test-report]

facts:
  federalReportDue:
    label: Day a federal rule wants the report
    type: date
    phrase: the federal due date
    help: It counts only where it is earlier than the state's.
  methods:
    label: Reference methods
    required: true
    section: What is tested
    help: "For example: EPA Methods 3A and 7E."

deadlines:
  test-report:
    title: RATA report
    citation: Env-A 802.11(a)
    due:
      earliest:
        - { days: 45, after: { firstKnown: [testEnd, testStart] } }
        - { fact: federalReportDue, citation: Env-A 808.07(e) }
    metBy: send-report
