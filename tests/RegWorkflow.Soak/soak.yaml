id: soak
version: 1
title: Example report
citation: Env-A 802.11
summary: The least process that has a form, a deadline and a certified document.
group: Testing

facts:
  day: { label: Day, type: date, required: true }

deadlines:
  report: { title: Example report, citation: Env-A 802.11(a), due: { days: 60, after: day }, metBy: send }

tracks:
  report:
    title: Report
    start: Not sent
    done: Sent
    steps:
      send: { title: Send the report, recorded: Report sent, from: Not sent, to: Sent, sends: report }

forms:
  report:
    title: Report
    citation: Env-A 802.11
    fields:
      remark: { label: Remark, required: false }

documents:
  report: { title: Example report, citation: Env-A 802.11, template: soak, signer: official, needs: [report] }
