id: voc-periodic-test
version: 1
title: Periodic VOC test
citation: Env-A 804.13
summary: Test an add-on VOC control system every five years, or verify its performance every four quarters.
group: VOC
caseTitle: "{% if values.option == 'verification' %}VOC performance verification{% else %}Periodic VOC test{% endif %}, {{ device.name }}"
include: [required-test, voc-test]
modules: duty

amend:
  deadlines.conduct-test:
    title: Periodic VOC compliance test
    citation: Env-A 804.13(a)(1)
    due:
      firstKnown:
        - { days: 60, after: failedVerification, citation: Env-A 804.13(b) }
        - { endOfQuarter: { quarters: 20, after: lastTest }, when: { option: test, countByQuarters: true } }
        - { years: 5, after: lastTest, when: { option: test } }
  tracks.test: { when: [{ option: test }, failedVerification] }

facts:
  option:
    label: The facility's choice
    type: choice
    default: test
    section: When it is due
    options:
      test: A stack test every five years
      verification: "A performance verification within five years, then every four quarters"
  lastTest: { label: Day of the last stack test, type: date, required: true, phrase: the last test }
  countByQuarters: { label: Count 20 calendar quarters in place of 5 years, type: yes-no, default: false, when: { option: test } }
  lastVerification:
    { label: Day of the last verification, type: date, when: { option: verification }, phrase: the last verification, help: Leave it empty for the first. }
  verified: { label: Day of the verification, type: date, later: true }
  failedVerification: { label: Day of a verification that failed, type: date, later: true, phrase: the failed verification }

deadlines:
  verify-performance:
    title: VOC performance verification
    citation: Env-A 804.13(a)(2)
    when: { option: verification }
    due: { firstKnown: [{ endOfQuarter: { quarters: 4, after: lastVerification } }, { years: 5, after: lastTest }] }
    metBy: [verification-passed, verification-failed]

tracks:
  verification:
    title: Verification
    when: { option: verification }
    start: To be done
    done: [Verified, Not verified]
    steps:
      verification-passed:
        { title: Record that compliance was verified, recorded: Performance verified, from: To be done, to: Verified, needs: verification, sets: { verified: $date } }
      verification-failed:
        title: Record that compliance could not be verified
        recorded: The verification failed
        citation: Env-A 804.13(b)
        help: A stack test is then due within 60 days.
        from: To be done
        to: Not verified
        needs: verification
        sets: { verified: $date, failedVerification: $date }

forms:
  verification:
    title: Performance verification
    citation: Env-A 804.13(a)(2)
    when: { option: verification }
    fields:
      condition: { label: Permit condition that prescribes it }
      procedure: { label: "What was measured or examined, and by whom", type: paragraph }
      results: { label: Results beside those of the last stack test and the limit, type: paragraph }
      records: { label: Records, type: files, required: false }

documents:
  record:
    { title: VOC performance verification record, citation: Env-A 804.13(a)(2), template: ract/verification, when: { option: verification }, needs: verification }
