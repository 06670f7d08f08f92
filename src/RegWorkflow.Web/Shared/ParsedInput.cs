using Microsoft.AspNetCore.Components;

namespace RegWorkflow.Web.Shared;

/// <summary>An input that keeps text which it cannot read, says why, and holds back saving until it is mended.</summary>
public abstract class ParsedInput<T> : LabeledInput<T?>, IDisposable
    where T : struct
{
    private T? _shown;
    private string? _unread;

    protected string Text { get; private set; } = "";

    protected override string? Problem => _unread ?? Error;

    [CascadingParameter]
    private ActionForm? Form { get; set; }

    [Inject]
    private UnreadInputs Unread { get; set; } = null!;

    public void Dispose()
    {
        Unread.Remove(Id);
        GC.SuppressFinalize(this);
    }

    /// <exception cref="FormatException">Its message is shown under the input.</exception>
    protected abstract T Parse(string text);

    protected abstract string Format(T value);

    protected override void OnParametersSet()
    {
        if (!Equals(_shown, Value))
        {
            Accept(Value);
        }
    }

    protected async Task ReadAsync(string? text)
    {
        Text = text?.Trim() ?? "";
        try
        {
            Accept(Text.Length == 0 ? null : Parse(Text));
        }
        catch (FormatException unreadable)
        {
            _unread = unreadable.Message;
            Unread.Add(Id, Form, $"{Label}: {_unread}");
            return;
        }

        await ValueChanged.InvokeAsync(_shown);
    }

    private void Accept(T? value)
    {
        _shown = value;
        _unread = null;
        Text = value is { } known ? Format(known) : "";
        Unread.Remove(Id);
    }
}
