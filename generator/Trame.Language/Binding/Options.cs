using Trame.Language.Diagnostics;
using Trame.Language.Syntax;
using Trame.Text;

namespace Trame.Language.Binding;

/// <summary>The options or named arguments of one thing. Those that nobody asked for are reported by <see cref="Finish"/>.</summary>
internal sealed class Options(IEnumerable<NamedValue> given, Values values)
{
    private readonly List<NamedValue> _given = [.. given];
    private readonly List<string> _asked = [];

    public Expression? this[string name]
    {
        get
        {
            _asked.Add(name);
            return _given.Find(option => option.Name.Text == name)?.Value;
        }
    }

    public string? Clause => String("clause");

    public string? String(string name) => this[name] is { } value ? values.String(value) : null;

    public string? Bytes(string name) => this[name] is { } value ? values.Bytes(value) : null;

    public char? Byte(string name) => this[name] is { } value ? values.Byte(value) : null;

    public bool Flag(string name) => this[name] is { } value && values.Flag(value) == true;

    public string? Word(string name, params string[] words) => this[name] is { } value ? values.Word(value, words) : null;

    public decimal? Number(string name) => this[name] is { } value ? values.Number(value) : null;

    public int? Integer(string name, int min, int max) => this[name] is { } value ? values.Integer(value, min, max) : null;

    public uint? Unsigned(string name, uint min, uint max) => this[name] is { } value ? (uint?)values.Whole(value, min, max) : null;

    public void Finish(string owner)
    {
        var seen = new HashSet<string>();
        foreach (Token name in _given.Select(option => option.Name))
        {
            if (!_asked.Contains(name.Text))
            {
                string hint =
                    Spelling.Suggest(name.Text, _asked) is { Length: > 0 } near ? near
                    : _asked.Count > 0 ? $" It takes: {string.Join(", ", _asked.Distinct())}."
                    : "";
                values.Reporter.Report(DiagnosticKinds.Unknown, name.Span, $"Unknown option '{name.Text}' for {owner}.{hint}");
            }
            else if (!seen.Add(name.Text))
            {
                values.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, $"The option '{name.Text}' is given twice.");
            }
        }
    }
}
