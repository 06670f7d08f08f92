id: visible-emissions-test
version: 1
title: Visible emissions test
citation: Env-A 802.12
summary: Observe a non-metallic mineral processing plant by Method 9 under 40 CFR 60 Subpart OOO.
group: Testing
modules: [calculations, observers, duty]

facts:
  startup: { label: Initial startup, type: date, phrase: the startup }
  maxProduction: { label: Day it reached its maximum production rate, type: date, notBefore: startup, phrase: maximum production }
  testStart: { label: Day of the test, type: date, phrase: the test }
  testEnd: { label: Last day of testing, type: date, notBefore: testStart, phrase: the end of testing, help: Leave it empty for a one-day test. }
  contractor: { label: Company that conducts the test, type: contact, of: contractor }
  tested: { label: Day the test was completed, type: date, later: true }

deadlines:
  conduct-test:
    title: Visible emissions test
    citation: Env-A 802.12(b)
    due: { earliest: [{ days: 60, after: maxProduction }, { days: 180, after: startup }] }
    metBy: conduct-test
  test-notice:
    title: Notice of the visible emissions test
    citation: Env-A 802.12(a)
    due: { days: 7, before: testStart }
    metBy: send-notice
  schedule-test:
    title: Set the test date and give notice
    citation: Env-A 802.12(a)
    when: { testStart: false }
    due: { days: 7, before: { deadline: conduct-test } }
    metBy: [schedule-test, conduct-test]
  summary-report:
    title: Visible emissions summary report
    citation: Env-A 802.12(c)
    due: { days: 60, after: { firstKnown: [testEnd, testStart] } }
    metBy: send-report

tracks:
  notice:
    title: Notice
    start: Not sent
    done: Sent
    steps:
      send-notice: { title: Send the notice, recorded: Notice sent, from: Not sent, to: Sent, after: schedule-test, sends: notice }
  test:
    title: Test
    start: To be done
    done: Conducted
    steps:
      schedule-test:
        title: Set the test date
        recorded: Test scheduled
        when: { testStart: false }
        from: To be done
        asks: [testStart, contractor]
        requires: testStart
      conduct-test:
        title: Record the test
        recorded: Test conducted
        from: To be done
        to: Conducted
        asks: [testStart, testEnd]
        requires: testStart
        day: [testEnd, testStart]
        sets: { tested: $date }
  report:
    title: Report
    start: Being written
    done: Filed
    steps:
      send-report:
        { title: File the summary report, recorded: Summary report filed, from: Being written, to: Filed, after: conduct-test, sends: report }

forms:
  plant:
    title: Plant and equipment
    citation: Env-A 802.12(a)
    carriesOver: true
    fields:
      ownerName: { section: (1) Owner, label: Name, default: "{{ facility.ownerName | default: facility.name }}" }
      ownerAddress: { label: Mailing address, type: paragraph, default: "{{ facility.ownerAddress | default: facility.address }}" }
      ownerTelephone: { label: Telephone, default: "{{ contact.telephone | default: facility.telephone }}" }
      ownerContact: { label: Contact, default: "{{ contact.name }}{% if contact.email %}, {{ contact.email }}{% endif %}" }
      testerName: { section: (2) Company conducting the test, label: Company, default: "{{ facts.contractor.organization }}" }
      testerAddress: { label: Company's mailing address, type: paragraph, default: "{{ facts.contractor.address }}" }
      testerTelephone: { label: Company's telephone, default: "{{ facts.contractor.telephone }}" }
      testerContact:
        label: Company's contact
        default: "{{ facts.contractor.name }}{% if facts.contractor.email %}, {{ facts.contractor.email }}{% endif %}"
      location: { section: (3) Location, label: Address at which the plant operates, type: paragraph, default: "{{ facility.address }}" }
      equipment:
        section: (4) Equipment
        label: "Crushers, mills, elevators, bagging, loading stations, conveyors and screens"
        type: table
        columns:
          description: { label: Description }
          installed: { label: Year installed, type: year }
          manufacturer: { label: Manufacturer }
          serialNumber: { label: Serial number }
          throughput: { label: Maximum throughput, type: number, unit: tons/hr, least: 0 }
  results:
    title: Results
    citation: Env-A 802.12(c)
    fields:
      points:
        section: Emission points
        label: Emission points observed
        type: table
        columns:
          point: { label: Emission point }
          place: { label: Where emissions were assessed }
          opacity: { label: Highest 6-minute average, type: number, unit: "%", least: 0, most: 100, required: false }
          limit: { label: Limit, type: number, unit: "%", least: 0, most: 100, required: false }
          result: { label: Result, type: choice, options: [Passed, Failed] }
      rate: { section: Processing rate, label: Rate of processing during the test, type: number, unit: tons/hr, least: 0 }
      observers:
        section: Observers
        label: Who performed the test
        type: table
        columns:
          name: { label: Name }
          certified: { label: Last Method 9 certification before the test, type: date }
      certificates: { label: Method 9 certificates, type: files }
      readings: { section: Readings, label: Method 9 readings, type: calculation, of: method-9, required: false }
      dataSheets:
        label: Data sheets
        type: files
        required: false
        help: They are kept here for the department to ask for, and are not part of the report (Env-A 802.12(d)).

documents:
  notice: { title: Notice of a visible emissions test, citation: Env-A 802.12(a), template: ract/visible-notice, needs: plant }
  report:
    title: Visible emissions summary report
    citation: Env-A 802.12(c)
    template: ract/visible-report
    signer: official
    needs: results
