# A stack test that must be done by a certain day. The test itself is a stack-test case that this one opens.
facts:
  testStart: { label: First day of testing, type: date, required: true, later: true }
  tested: { label: Day the test was completed, type: date, later: true }
  trackedFrom: { label: Tracked here from, type: date, later: true, phrase: the start of tracking here }

deadlines:
  # Each process amends the citation and the date.
  conduct-test: { title: Stack test, citation: Env-A 802, due: testStart, metBy: conduct-test }
  schedule-test:
    title: Schedule the test and give notice
    citation: Env-A 802.03(a)
    due: { days: 30, before: { deadline: conduct-test }, notBefore: trackedFrom }
    metBy: [schedule-test, conduct-test]
    reopenedBy: call-off
