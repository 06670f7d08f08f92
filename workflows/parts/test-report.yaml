# The report of Env-A 802.11, from its writing to the department's answer.
facts:
  federalReportDue:
    label: Day a federal rule wants the report
    type: date
    phrase: the federal due date
    help: It counts only where it is earlier than the state's.

tracks:
  report:
    title: Report
    start: Being written
    done: Approved
    steps:
      send-report:
        title: File the test report
        recorded: Test report filed
        from: [Being written, Revision requested]
        to: Filed
        after: conduct-test
        sends: report
      report-approved:
        title: Record the department's approval
        recorded: The department approved the report
        by: agency
        outcome: approved
        from: Filed
        to: Approved
      report-revision-requested:
        title: Record a request to revise the report
        recorded: The department asked for a revised report
        by: agency
        outcome: revision-requested
        from: [Filed, Approved]
        to: Revision requested
        fields:
          request: { label: What the department asked for, type: paragraph }

forms:
  report:
    title: Test report
    citation: Env-A 802.11
    fields:
      discrepancies:
        label: Discrepancies or problems during testing or analysis
        type: paragraph
        required: false
      treatment: { label: "How they were treated, and their effect on the results", type: paragraph, when: discrepancies }
      processConditions:
        label: Process data
        type: paragraph
        required: false
        help: What was agreed to be collected, beyond the load that you enter with each run.
      processRecords: { label: Process records, type: files, required: false }
      calibrationRecords:
        label: Calibration records and gas certificates
        type: files
        required: false
        help: Needed for every parameter whose calibration is not entered with its runs.
      minuteRecords:
        label: Minute data and field sheets
        type: files
        required: false
        help: A RATA needs the minute data of both systems, from here or from logs uploaded with the runs.
      siteRecords: { label: Records of the stratification and cyclonic flow checks, type: files, required: false }
      attachments: { label: Other attachments, type: files, required: false }

documents:
  report:
    title: Test report
    citation: Env-A 802.11
    template: testing/report
    layout: report
    signer: official
    needs: [protocol, report]
