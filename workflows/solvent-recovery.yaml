id: solvent-recovery
version: 1
title: Solvent recovery balance
citation: Env-A 805.06 and 805.07
summary: Compare solvent used with solvent recovered, report a shortfall, or ask for a longer period than 24 hours.
group: VOC
caseTitle: "Solvent recovery balance, {{ device.name }}, {{ facts.periodEnd }}"
modules: [calculations, shortfall, recovery-period, duty]

facts:
  periodEnd: { label: Day on which the period ends, type: date, required: true, phrase: the end of the period }
  initial:
    label: This is the initial 24-hour test
    type: yes-no
    default: false
    help: It has a notice 30 days before and a report within 60 days (Env-A 805.08(b) and (c)).
  severalLines: { label: The system serves more than one process line, type: yes-no, default: false }
  otherPeriod:
    label: Ask for another period than 24 hours
    type: yes-no
    default: false
    help: Open to a source whose initial 24-hour test met its required efficiency (Env-A 805.06(b)(2)).
  shortfallFound: { label: Day a shortfall was found, type: date, later: true, phrase: the finding of the shortfall }
  sent: { label: Day the request was sent, type: date, later: true, phrase: "its sending (no receipt is recorded yet)" }
  agencyReceived: { label: Day the department received the request, type: date, later: true, phrase: its receipt }

deadlines:
  demonstration: { title: Solvent recovery demonstration, citation: Env-A 805.06(c), due: { hours: 72, after: periodEnd }, metBy: demonstrate }
  shortfall-report: { title: Report of a recovery shortfall, citation: Env-A 805.06(d), due: { days: 7, after: shortfallFound }, metBy: send-shortfall }
  test-notice:
    { title: Notice of the initial balance, citation: Env-A 805.08(b), when: initial, due: { days: 30, before: { hours: 24, before: periodEnd } }, metBy: send-notice }
  test-report:
    { title: Report of the initial balance, citation: Env-A 805.08(c), when: initial, due: { days: 60, after: periodEnd }, metBy: send-report }
  agency-decision:
    title: Decision on the alternative period
    citation: Env-A 805.06(b)(2)d
    party: agency
    due: { days: 60, after: { firstKnown: [agencyReceived, sent] } }
    metBy: [approved, denied]
    reopenedBy: send-request

tracks:
  notice:
    title: Notice
    when: initial
    start: Not sent
    done: Sent
    steps:
      send-notice: { title: Send the notice, recorded: Notice sent, from: Not sent, to: Sent, sends: notice }
  balance:
    title: Balance
    start: To be done
    done: Done
    steps:
      demonstrate: { title: Record the demonstration, recorded: Recovery rate calculated, from: To be done, to: Done, needs: balance }
  report:
    title: Report
    when: initial
    start: Not filed
    done: Filed
    steps:
      send-report: { title: File the report, recorded: Report filed, from: Not filed, to: Filed, after: demonstrate, sends: record }
  shortfall:
    title: Shortfall
    when: shortfallFound
    start: Not reported
    done: Reported
    steps:
      send-shortfall: { title: Report the shortfall, recorded: Shortfall reported, from: Not reported, to: Reported, sends: shortfall }
  request:
    title: Another period
    when: otherPeriod
    start: Being written
    done: [Approved, Denied]
    steps:
      send-request:
        title: Send the request
        recorded: Request for another period sent
        from: [Being written, Denied]
        to: With the department
        after: demonstrate
        sends: request
        sets: { sent: $date }
        clears: agencyReceived
      approved:
        title: Record the approval
        recorded: The period was approved
        help: Periods of this length then count from this day, and their balances open by themselves. Facility › Duties can change that.
        by: agency
        outcome: approved
        from: With the department
        to: Approved
      received:
        title: Record the day of receipt
        recorded: The department received the request
        by: agency
        outcome: received
        optional: true
        from: With the department
        sets: { agencyReceived: $date }
      denied:
        title: Record the denial
        recorded: The period was denied
        by: agency
        outcome: denied
        from: With the department
        to: Denied
        fields:
          reasons: { label: The department's reasons, type: paragraph }

forms:
  balance:
    title: Balance
    citation: Env-A 805.06(a) and (b)
    fields:
      recovery: { label: Solvent used and recovered, type: calculation, of: solvent-recovery }
      lines:
        label: How overall control meets the most stringent standard of any line
        type: paragraph
        when: severalLines
        help: Env-A 805.07(b).
      records: { label: Records, type: files, required: false }
  shortfall:
    title: Shortfall
    citation: Env-A 805.06(d)
    when: shortfallFound
    fields:
      cause: { label: Cause, type: paragraph }
      action: { label: Corrective action, type: paragraph }
  request:
    title: Request for another period
    citation: Env-A 805.06(b)(2)a
    when: otherPeriod
    fields:
      facility:
        section: 1. Facility
        label: "The facility, the process and the recovery device"
        type: paragraph
        default: "{{ device.summary }}"
      days: { section: 2. Proposed period, label: Proposed period, type: whole-number, unit: days, least: 2, most: 30 }
      operation:
        { section: 3. Technical demonstration, label: How the device will be operated as in the initial 24-hour test, type: paragraph }
      accuracy: { label: Why the results will be no less precise and accurate, type: paragraph }
      data: { label: Supporting data, type: files, required: false }

documents:
  notice: { title: Notice of a solvent recovery test, citation: Env-A 805.08(b), template: capture/recovery-notice, when: initial }
  record: { title: Solvent recovery demonstration, citation: Env-A 805.06, template: capture/recovery, needs: balance }
  shortfall:
    title: Report of a solvent recovery shortfall
    citation: Env-A 805.06(d)
    template: capture/shortfall
    signer: official
    when: shortfallFound
    needs: [balance, shortfall]
  request:
    title: Request for an alternative time period
    citation: Env-A 805.06(b)(2)
    template: capture/other-period
    when: otherPeriod
    needs: [balance, request]
