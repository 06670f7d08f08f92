# What Env-A 802.03 to 802.09 ask around any compliance stack test or RATA.
facts:
  methods: { label: Test methods }
  testStart: { label: First day of testing, type: date, required: true, phrase: the test }
  testEnd:
    label: Last day of testing
    type: date
    notBefore: testStart
    phrase: the end of testing
    help: Leave it empty for a one-day test.
  contractor: { label: Testing contractor, type: contact, of: contractor, required: true }
  repeat:
    label: This repeats an approved test
    type: yes-no
    default: false
    help: With the same contractor and an approved earlier report, a letter replaces protocol and meeting (Env-A 802.06).
  earlierTest:
    label: The earlier test
    type: case
    when: repeat
    help: If it is not a case here, leave this empty and give its three dates.
  earlierProtocol:
    { label: Day its protocol was sent, type: date, required: true, when: { repeat: true, earlierTest: false } }
  earlierMeeting:
    { label: Day of its pre-test meeting, type: date, required: true, when: { repeat: true, earlierTest: false } }
  earlierApproval:
    label: Day its report was approved
    type: date
    required: true
    notBefore: earlierProtocol
    when: { repeat: true, earlierTest: false }
  federalNoticeDays:
    label: Notice that a federal rule requires
    type: whole-number
    unit: days
    least: 0
    most: 3650
    section: Federal dates, where they are earlier
    help: It counts only where it is longer than the state's.
  federalProtocolDays:
    label: Lead time that a federal rule requires for the protocol
    type: whole-number
    unit: days
    least: 0
    most: 3650

deadlines:
  pre-test-notice:
    title: Pre-test notice
    citation: Env-A 802.03(a)
    due:
      earliest:
        - { days: 30, before: testStart }
        - { days: federalNoticeDays, before: testStart, citation: Env-A 802.03(a) and the federal requirement }
    metBy: send-notice
  pre-test-protocol:
    title: Pre-test protocol
    citation: Env-A 802.04
    when: { repeat: false }
    due:
      earliest:
        - { days: 30, before: testStart }
        - { days: federalProtocolDays, before: testStart, citation: Env-A 802.04 and the federal requirement }
    metBy: send-protocol
  pre-test-meeting:
    title: Pre-test meeting
    citation: Env-A 802.05(a)
    when: { repeat: false }
    due: { days: 15, before: testStart }
    metBy: hold-meeting
  # 802.06 gives the letter no date, but without it the protocol is owed on this one.
  repeat-letter:
    title: Repeat-test letter
    citation: Env-A 802.06(d) and 802.04
    when: repeat
    due: { days: 30, before: testStart }
    metBy: send-repeat-letter

tracks:
  notice:
    title: Notice
    start: Not sent
    done: Sent
    steps:
      send-notice:
        { title: Send the pre-test notice, recorded: Pre-test notice sent, from: Not sent, to: Sent, sends: notice }
  protocol:
    title: Protocol
    when: { repeat: false }
    start: Being written
    done: Sent
    steps:
      send-protocol:
        title: Send the pre-test protocol
        recorded: Pre-test protocol sent
        from: [Being written, Revision requested]
        to: Sent
        sends: protocol
      protocol-revision-requested:
        title: Record a request to revise the protocol
        recorded: The department asked for a revised protocol
        by: agency
        outcome: revision-requested
        from: Sent
        to: Revision requested
        fields:
          request: { label: What the department asked for, type: paragraph }
  meeting:
    title: Meeting
    when: { repeat: false }
    start: Not held
    done: Held
    steps:
      hold-meeting:
        title: Record the pre-test meeting
        recorded: Pre-test meeting held
        citation: Env-A 802.05
        from: Not held
        to: Held
        fields:
          held: { label: How it was held, type: choice, options: { person: In person, telephone: By telephone } }
          attendees: { label: "Who attended, for the facility, the contractor and the department", type: paragraph }
          finalized: { label: "What was finalized: test details, schedule and process conditions", type: paragraph }
          shortNotice:
            label: Why a meeting less than 15 days ahead left the test's integrity intact
            type: paragraph
            required: false
            help: Only for a late meeting. Staff must be available, and any changes made in time (Env-A 802.05(c)).
      late-meeting-explained:
        title: Explain a late meeting
        recorded: The late meeting left the test's integrity intact
        citation: Env-A 802.05(c)
        optional: true
        from: Held
        fields:
          shortNotice: { label: "Why changes could be made in time, with the test's integrity intact", type: paragraph }
  repeat-letter:
    title: Repeat-test letter
    when: repeat
    start: Not sent
    done: Sent
    steps:
      send-repeat-letter:
        title: Send the repeat-test letter
        recorded: Repeat-test letter sent
        from: Not sent
        to: Sent
        sends: repeat-letter
  test:
    title: Test
    start: Scheduled
    done: Conducted
    steps:
      conduct-test:
        title: Record the test
        recorded: Test conducted
        from: [Scheduled, New date proposed]
        to: Conducted
        asks: [testStart, testEnd]
        day: [testEnd, testStart]
      propose-new-date:
        title: Reschedule
        recorded: The department was told of a schedule change
        citation: Env-A 802.07(a)
        help: The deadlines move when the department approves the new date.
        optional: true
        from: [Scheduled, New date proposed]
        to: New date proposed
        fields:
          proposedStart: { label: Proposed first day, type: date }
          told: { label: How the department was told, type: choice, options: [Telephone, Fax, E-mail] }
          reason: { label: Reason, type: paragraph }
      new-date-approved:
        title: Record the approved new date
        recorded: The department approved a new date
        citation: Env-A 802.07(b)
        help: Check that these are the approved days. Every deadline and reminder moves with them.
        by: agency
        outcome: approved
        from: [Scheduled, New date proposed]
        to: Scheduled
        asks: [testStart, testEnd]
        fields:
          approvedBy: { label: Who approved it }
      deviation-on-the-day:
        title: Record a deviation during the test
        recorded: Deviation during the test
        citation: Env-A 802.09
        optional: true
        fields:
          deviation: { label: The deviation from the method or planned operation, type: paragraph }
          reason: { label: Its reasons, type: paragraph }
          implications: { label: Its implications, type: paragraph }
          justification: { label: Why it does not affect accuracy, type: paragraph }
          informed: { label: Department staff informed }
          approved: { label: The department approved it, type: yes-no }
  data-requests:
    title: Data requests
    start: None open
    done: None open
    steps:
      data-requested:
        title: Record a request for data
        recorded: The department asked for data
        citation: Env-A 802.08
        by: agency
        to: Requested
        fields:
          request: { label: What was asked for, type: paragraph }
      data-provided:
        title: Record that the data was provided
        recorded: Requested data provided
        from: Requested
        to: None open
        fields:
          provided: { label: "What was provided, and how", type: paragraph }
          copies: { label: Copies, type: files, required: false }

forms:
  protocol:
    title: Pre-test protocol
    citation: Env-A 802.04
    carriesOver: true
    fields:
      facilityName: { section: (a) Facility, label: Name, default: "{{ facility.name }}" }
      facilityAddress:
        label: Address
        default: "{{ facility.address | newline_to_br | strip_newlines | replace: '<br />', ', ' }}"
      facilityTelephone: { label: Telephone, default: "{{ contact.telephone | default: facility.telephone }}" }
      facilityContact: { label: Contact person, default: "{{ contact.name }}" }
      facilityEmail: { label: E-mail address, default: "{{ contact.email }}" }
      contractorName: { section: (b) Testing contractor, label: Company, default: "{{ facts.contractor.organization }}" }
      contractorContact: { label: Company contact, default: "{{ facts.contractor.name }}" }
      contractorTelephone: { label: Telephone, default: "{{ facts.contractor.telephone }}" }
      contractorEmail: { label: E-mail address, default: "{{ facts.contractor.email }}" }
      reasons:
        section: (c) Reasons for the test
        label: Reasons for the test
        type: paragraph
        default: >-
          {% if isRata %}To determine the relative accuracy of the CEM system of {{ device.name }}, as Env-A 808 requires.
          {%- elsif facts.pollutants %}To determine whether the emissions of {{ facts.pollutants }} from {{ device.name }}
          comply with their limits.{% endif %}
      locations:
        section: (d) Test program
        label: Test locations and sampling points
        type: paragraph
        default: "{{ device.stackDescription }}"
      runs:
        label: Number of runs and sampling durations
        type: paragraph
        default: >-
          {% if isRata %}At least nine runs of at least 21 minutes each. At most three are rejected, and all are reported.
          {%- else %}Three runs of at least 60 minutes each.{% endif %}
      schedule:
        label: Schedule of the test program
        type: paragraph
        when: testEnd
        default: "{% if facts.testEnd == facts.testStart %}All runs are made on one day.{% endif %}"
      device:
        section: (e) Process or device
        label: Process or device
        type: paragraph
        default: "{{ device.summary }}"
      operation:
        section: (f) Operational mode
        label: Operation of the process and its control equipment during the test
        type: paragraph
        default: >-
          {{ device.name }} runs at {% if isRata %}50% or more{% else %}90 to 100%{% endif %} of its rated capacity
          (Env-A 802.10){% if controls.size > 0 %}, with its control equipment in normal operation{% endif %}.
      processData: { section: (g) Operational and process data, label: Data to be collected, type: paragraph }
      methods: { section: (h) Methods and calculations, label: Test methods, type: paragraph, default: "{{ facts.methods }}" }
      testData: { label: Stack test data to be collected, type: paragraph }
      calculations:
        label: Calculations that will determine emissions
        type: paragraph
        default: >-
          {% if isRata %}The mean difference, standard deviation, confidence coefficient and relative accuracy, by the
          performance specification of each monitor.{% else %}Each run's result in the units of the limit, by the equations of
          the test methods, and the arithmetic mean of three runs (40 CFR 60.8(f)).{% endif %}
      deviations:
        section: (i) Requested alternatives or deviations
        label: Requested alternatives or deviations
        type: table
        required: false
        ifEmpty: None is requested.
        columns:
          change: { label: (1) Change requested, type: paragraph }
          reason: { label: (2) Reason, type: paragraph }
          effect: { label: (3) Anticipated effect on the results, type: paragraph }
      calibration: { section: (j) Calibration methods and data sheets, label: Calibration methods, type: paragraph }
      dataSheets: { label: Sample data sheets, type: files, required: false }
      preparation: { section: (k) Preparation, label: Pre-test and equipment preparation procedures, type: paragraph }
      sampling:
        section: (l) Set-up, sampling and on-site analysis
        label: Equipment set-up, sample collection and recovery, and on-site analysis
        type: paragraph
      qualityAssurance:
        section: (m) Quality assurance
        label: Quality assurance procedures, with any blanks and audit samples
        type: paragraph
      laboratory:
        section: (n) Laboratory analysis
        label: Standard operating procedures, or a reference to those on file
        type: paragraph
      custody: { section: (o) Chain of custody, label: Chain-of-custody procedures, type: paragraph }
      safety: { section: (p) Safety, label: Safety and emergency response procedures, type: paragraph }
      attachments: { section: Attachments, label: Drawings and other attachments, type: files, required: false }
  repeat-letter:
    title: Repeat-test letter
    citation: Env-A 802.06(d)
    when: repeat
    fields:
      deviations:
        label: Other deviations from the accepted protocol or meeting
        type: paragraph
        required: false
        help: What you change in this case's protocol is listed in the letter by itself.

documents:
  notice: { title: Pre-test notice, citation: Env-A 802.03(a), template: testing/notice }
  protocol:
    title: Pre-test protocol
    citation: Env-A 802.04
    template: testing/protocol
    layout: report
    when: { repeat: false }
    needs: protocol
  repeat-letter:
    title: Repeat-test letter
    citation: Env-A 802.06(d)
    template: testing/repeat-letter
    when: repeat
    needs: repeat-letter
