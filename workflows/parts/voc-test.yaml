# What the initial and the periodic VOC test share.
facts:
  operation:
    label: Operation
    type: choice
    default: coating
    section: What is tested
    help: It decides which methods the test starts with.
    options:
      coating: "Coating, or another process (Env-A 804.14)"
      gravure: Rotogravure or flexographic printing (Env-A 804.16)
      offset: Heatset offset lithography (Env-A 804.19)
      terminal: Bulk gasoline loading terminal (Env-A 804.22)
      degreasing: Solvent metal cleaning (Env-A 804.23)
  enclosure:
    label: Enclosure for the capture test
    type: choice
    default: temporary
    when: { operation: [coating, gravure, offset, degreasing] }
    options: { temporary: Temporary total enclosure, building: Building enclosure, permanent: Permanent total enclosure }

tracks:
  test:
    title: Test
    start: Not scheduled
    done: Conducted
    steps:
      schedule-test:
        title: Schedule the test
        recorded: Test scheduled
        help: Opens a stack test, and the capture efficiency test that Env-A 805.03(b) asks for with it.
        from: Not scheduled
        to: Scheduled
        asks: testStart
        fields:
          tester: { label: Testing contractor, type: contact, of: contractor, required: false }
          testMethods:
            label: Test methods
            help: "Method 18, 25 or 25B may take the place of 25A. Measure inlet and outlet at once, on one basis (Env-A 804.14)."
            default: >-
              {% if values.operation == 'terminal' %}The methods of 40 CFR 60.503, and EPA Method 27{% else
              %}EPA Methods 1 to 4 and 25A{% if values.operation == 'degreasing' %}, ASTM D323-08 and a visual
              inspection{% endif %}{% endif %}
        opens:
          - process: stack-test
            with:
              testStart: $testStart
              contractor: $tester
              methods: $testMethods
              pollutants: VOC
              protocol.reasons: To determine the control efficiency of the add-on control system under Env-A 804.12 to 804.14.
          - process: capture-efficiency-test
            when: { operation: [coating, gravure, offset, degreasing] }
            with: { testStart: $testStart, contractor: $tester, enclosure: $enclosure }
      conduct-test:
        title: Record the test
        recorded: Test conducted
        help: It is recorded here by itself when its own case records it.
        from: [Not scheduled, Scheduled]
        to: Conducted
        follows: { process: stack-test, step: conduct-test }
        sets: { tested: $date }
      call-off:
        title: Schedule it anew
        recorded: The scheduled test was called off
        help: For a test whose own case was cancelled. To move a test, reschedule it there.
        optional: true
        from: Scheduled
        to: Not scheduled
        clears: testStart
