id: permit-obligation
version: 1
title: Permit obligation
citation: Any permit or rule
summary: Keep any other date in this calendar, once or recurring, with its source.
group: Other
device: optional
caseTitle: "{{ facts.what }}{% if device %}, {{ device.name }}{% endif %}{% if facts.everyMonths %}, {{ facts.due }}{% endif %}"
modules: duty

facts:
  what: { label: What is due, required: true, help: "For example: Semi-annual permit deviation report." }
  source: { label: Citation, required: true, help: The permit condition or rule that asks for it. }
  due: { label: Due date, type: date, required: true, phrase: the date you entered }
  submitted: { label: It is met by sending something to the department, type: yes-no, default: false }
  everyMonths:
    label: Repeat every
    type: whole-number
    unit: months
    least: 1
    most: 120
    section: If it recurs
    help: Each next one opens by itself. To end the series, empty this in its latest case or cancel that case.
  until: { label: Repeat until, type: date, notBefore: due, when: everyMonths }
  firstDue: { label: First due date of the series, type: date, later: true }

deadlines:
  obligation:
    title: Permit obligation
    titleFrom: what
    citation: The permit
    citationFrom: source
    due: due
    metBy: [done, send-letter]

tracks:
  obligation:
    title: Obligation
    start: Open
    done: Met
    steps:
      done:
        title: Record it as done
        recorded: Done
        when: { submitted: false }
        from: Open
        to: Met
        fields:
          evidence: { label: Evidence, type: files, required: false }
      send-letter: { title: Send it, recorded: Sent to the department, when: submitted, from: Open, to: Met, sends: letter }
      skip:
        title: Record that it does not apply this time
        recorded: It did not apply this time
        optional: true
        ends: true
        from: Open
        fields:
          reason: { label: Why, type: paragraph }

forms:
  letter:
    title: Transmittal letter
    when: submitted
    fields:
      text: { label: What the letter says, type: paragraph, required: false }
      enclosures: { label: Enclosures, type: files, required: false }

documents:
  letter: { title: Transmittal letter, citation: The condition or rule named below, template: permit/letter, when: submitted, needs: letter }
