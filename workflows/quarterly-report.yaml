id: quarterly-report
version: 1
title: Quarterly emission report
citation: Env-A 808.13
summary: Report a quarter of a device's CEM data, its excess emissions and its monitors' availability.
group: Monitoring
device: required
modules: [quarterly-report, quarter-history]
caseTitle: "Quarterly emission report, {{ device.name }}, {{ facts.quarter }}"

facts:
  quarter: { label: Quarter, type: quarter, required: true, phrase: the end of the quarter }

deadlines:
  submit-report:
    title: Quarterly emission report
    citation: Env-A 808.13(a)
    due: { days: 30, after: quarter }
    metBy: send-report

tracks:
  report:
    title: Report
    start: Being written
    done: Filed
    steps:
      send-report:
        title: File the report
        recorded: Report filed
        help: Filing locks the quarter's data.
        from: [Being written, Reopened]
        to: Filed
        sends: report
      reopen:
        title: Reopen the quarter
        recorded: Quarter reopened
        help: Unlocks the quarter's data. The next report is a revision that lists what changed.
        optional: true
        from: Filed
        to: Reopened
        fields:
          reason: { label: Why the report is revised, type: paragraph }
      revision-requested:
        title: Record a request to revise the report
        recorded: The department asked for a revised report
        by: agency
        outcome: revision-requested
        optional: true
        from: Filed
        to: Reopened
        fields:
          reason: { label: What the department asked for, type: paragraph }

forms:
  report:
    title: Statements
    citation: Env-A 808.13
    fields:
      federal:
        label: Further information that 40 CFR 60, 63 or 75 requires
        help: On installation, calibration, operation and maintenance. The daily checks and the summary of 40 CFR 60.7 are added for you.
        type: paragraph
        required: false
        ifEmpty: None beyond what this report gives.
      changes:
        label: Changes to the monitoring system, process or controls since the last report
        type: paragraph
        required: false
        default: "{{ systemChanges | join: ' ' }}"
        ifEmpty: None.
      departures:
        label: Departures from the approved monitoring plan
        help: Env-A 808.13(c) requires the report to be consistent with the plan.
        type: paragraph
        required: false
        ifEmpty: None. This report is consistent with the approved monitoring plan.
      attachments: { label: Attachments, type: files, required: false }

documents:
  report:
    title: Quarterly emission report
    citation: Env-A 808.13
    template: monitoring/quarterly-report
    layout: report
    signer: official
    needs: report
