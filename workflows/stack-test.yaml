id: stack-test
version: 1
title: Compliance stack test
citation: Env-A 802
summary: Plan a stack test, give notice, agree on its protocol, and file its report.
group: Testing
include: [pollutants, pre-test, test-report, alternates]
modules: [pre-test, test-data, alternates]

facts:
  methods: { label: Test methods, required: true, help: "For example: EPA Methods 3A, 7E, 10 and 19." }

deadlines:
  test-report:
    title: Stack test report
    citation: Env-A 802.11(a)
    due:
      earliest:
        - { days: 60, after: { firstKnown: [testEnd, testStart] } }
        - { fact: federalReportDue, citation: Env-A 802.02(a)(1) and 40 CFR 60.8(a) }
    metBy: send-report

tracks:
  runs:
    title: Runs
    start: Three needed
    done: [Three needed, Two approved]
    steps:
      two-runs-approved:
        title: Record approval to use two runs
        recorded: The mean of two runs was approved
        citation: 40 CFR 60.8(f)
        help: Only where a sample was lost, or a run was stopped for a cause beyond your control.
        by: agency
        optional: true
        from: Three needed
        to: Two approved
        fields:
          approvedBy: { label: Who approved it }
          reason: { label: Why the third run was lost, type: paragraph }
