# What the initial and the periodic NOx RACT test share.
facts:
  methods:
    label: Test methods
    type: choices
    section: Methods that Env-A 803.04 allows
    default: ["3A", "7E", "10"]
    help: "NOx: 7, 7A, 7C, 7D or 7E, or 20 for a turbine. CO: 10. Flow: 1 with 2, 2C, 2F, 2G or 2H. Diluent: 3 or 3A. Moisture: 4."
    options: ["1", "2", 2C, 2F, 2G, 2H, "3", 3A, "4", "7", 7A, 7C, 7D, "7E", "10", "20"]

tracks:
  test:
    title: Test
    start: Not scheduled
    done: Conducted
    steps:
      schedule-test:
        title: Schedule the test
        recorded: Test scheduled
        help: "Opens a stack test for NOx and CO, with its notice, protocol, meeting and report."
        from: Not scheduled
        to: Scheduled
        asks: testStart
        fields:
          tester: { label: Testing contractor, type: contact, of: contractor, required: false }
          testMethods: { label: Test methods, default: "EPA Methods {{ facts.methods }}" }
        opens:
          process: stack-test
          with:
            testStart: $testStart
            contractor: $tester
            methods: $testMethods
            pollutants: NOx, CO
            protocol.reasons: To demonstrate compliance with the NOx RACT requirements of Env-A 1300, as Env-A 803 requires.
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
      exempt:
        title: Record an exemption
        recorded: Exempt from the test
        optional: true
        ends: true
        from: [Not scheduled, Scheduled]
        fields:
          ground:
            label: Exemption
            type: choice
            options:
              small: A small boiler or emergency generator that is tuned up instead (Env-A 803.05)
              opted-out: Opted out of NOx RACT (Env-A 1301.02(m))
