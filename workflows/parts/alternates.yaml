# Lets a protocol or plan ask for an alternate method, or rely on one. It needs the module "alternates".
tracks:
  alternates:
    title: Alternate methods
    start: Optional
    steps:
      request-alternate:
        title: Request an alternate method
        recorded: An alternate method request was started
        citation: Env-A 809
        help: Opens the request as a case of its own. Once it is approved, this case cites it.
        optional: true
        fields:
          alternate:
            label: The alternate in a few words
            default: "{{ forms.protocol.deviations.last.change | strip_newlines | truncate: 100 }}"
          proposed: { label: The change requested, type: paragraph, default: "{{ forms.protocol.deviations.last.change }}" }
          why: { label: Why the specified method cannot be used, type: paragraph, default: "{{ forms.protocol.deviations.last.reason }}" }
          effect:
            label: Its effect on the results
            type: paragraph
            required: false
            default: "{{ forms.protocol.deviations.last.effect }}"
          federal: { label: It concerns compliance with a federal standard, type: yes-no, default: "false" }
        opens:
          process: alternate-method
          with:
            subject: $alternate
            federalStandard: $federal
            request.alternate: $proposed
            request.reason: $why
            request.accuracy: $effect
      cite-alternate:
        title: Cite an approved alternate
        recorded: An approved alternate was cited
        optional: true
        fields:
          cited: { label: The approved alternate, type: case, of: alternate-method }
