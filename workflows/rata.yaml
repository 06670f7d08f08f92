id: rata
version: 1
title: Relative accuracy test audit (RATA)
citation: Env-A 802 and 808.07
summary: Compare a monitoring system with the reference methods, and file the report.
group: Testing
caseTitle: "RATA, {{ device.name }}"
include: [pre-test, test-report, alternates]
modules: [pre-test, test-data, rata, alternates, earned-frequency]

facts:
  methods:
    label: Reference methods
    required: true
    help: "For example: EPA Methods 3A and 7E."
  semiannual: { label: Part 75 needs the next RATA within two quarters, type: yes-no, later: true }

deadlines:
  test-report:
    title: RATA report
    citation: Env-A 802.11(a)
    due:
      earliest:
        - { days: 45, after: { firstKnown: [testEnd, testStart] } }
        - { fact: federalReportDue, citation: Env-A 808.07(e) }
    metBy: send-report

tracks:
  trial-runs:
    title: Trial runs
    start: None aborted
    done: [None aborted, Attempt aborted]
    steps:
      trial-run-failed:
        title: Record a failed trial run
        recorded: A trial run failed, which counts as an aborted RATA attempt
        citation: Env-A 802.02(f)
        help: The monitor is out of control, and its data invalid, from that hour until a RATA is passed.
        optional: true
        to: Attempt aborted
        fields:
          monitor: { label: Monitor, type: monitor }
          hour: { label: "Hour of the day, standard time", type: whole-number, least: 0, most: 23 }
          details: { label: What the run showed, type: paragraph }
      corrective-maintenance:
        title: Record corrective work before the RATA
        recorded: Corrective work on the CEM system during the trial runs
        citation: Env-A 802.02(e)
        help: >-
          Maintenance, repair, re-linearization or reprogramming, but not a calibration adjustment. The monitor is out of
          control from that hour until a RATA is passed.
        optional: true
        fields:
          monitor: { label: Monitor, type: monitor }
          hour: { label: "Hour of the day, standard time", type: whole-number, least: 0, most: 23 }
          details: { label: What was done, type: paragraph }
