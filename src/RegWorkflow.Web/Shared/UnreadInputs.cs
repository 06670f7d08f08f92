namespace RegWorkflow.Web.Shared;

/// <summary>The inputs on screen whose text could not be read. While there is one, saving would keep its old value.</summary>
public sealed class UnreadInputs
{
    private readonly Dictionary<string, (ActionForm? Form, string Problem)> _inputs = [];

    internal void Add(string id, ActionForm? form, string problem) => _inputs[id] = (form, problem);

    internal void Remove(string id) => _inputs.Remove(id);

    /// <summary>The first problem in the form or, without one, among the inputs that stand in no form.</summary>
    internal string? First(ActionForm? form = null) =>
        _inputs.Values.Where(input => input.Form == form).Select(input => input.Problem).FirstOrDefault();
}
