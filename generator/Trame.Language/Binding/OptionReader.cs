using Trame.Language.Diagnostics;
using Trame.Language.Syntax;
using Trame.Text;

namespace Trame.Language.Binding;

/// <summary>The options or named arguments of one thing. Those that nobody asked for are reported by <see cref="Finish"/>.</summary>
internal sealed class OptionReader(IEnumerable<NamedValue> given, ConstantReader constants)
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

    /// <summary>Reads the options of something that takes no other than <c>clause</c>.</summary>
    public static string? OnlyClause(IEnumerable<NamedValue> given, ConstantReader constants, string owner)
    {
        var options = new OptionReader(given, constants);
        string? clause = options.Clause;
        options.Finish(owner);
        return clause;
    }

    public string? String(string name) => this[name] is { } value ? constants.String(value) : null;

    public string? Bytes(string name) => this[name] is { } value ? constants.Bytes(value) : null;

    public char? Byte(string name) => this[name] is { } value ? constants.Byte(value) : null;

    public bool Flag(string name) => Word(name, "true", "false") == "true";

    public string? Word(string name, params string[] words) => this[name] is { } value ? constants.Word(value, words) : null;

    public decimal? Number(string name) => this[name] is { } value ? constants.Number(value) : null;

    public int? Integer(string name, int min, int max) => (int?)Whole(name, min, max);

    public uint? Unsigned(string name, uint min, uint max) => (uint?)Whole(name, min, max);

    public decimal? Whole(string name, decimal min, decimal max) => this[name] is { } value ? constants.Whole(value, min, max) : null;

    public TimeSpan? Duration(string name) => this[name] is { } value ? constants.Duration(value) : null;

    /// <summary>Says that another reader takes these options.</summary>
    public void PassOn(IEnumerable<string> names) => _asked.AddRange(names);

    /// <summary>Reports the options that are unknown or given twice.</summary>
    /// <param name="owner">What has them, as in "an enum".</param>
    public void Finish(string owner)
    {
        var seen = new HashSet<string>();
        foreach ((Token name, Expression value) in _given)
        {
            bool isFirst = seen.Add(name.Text);
            if (!_asked.Contains(name.Text))
            {
                string hint = HintFor(name.Text);
                constants.Reporter.Report(DiagnosticKinds.Unknown, name.Span, $"Unknown option '{name.Text}' for {owner}.{hint}");
                constants.NoteUses(value);
            }
            else if (!isFirst)
            {
                constants.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, $"The option '{name.Text}' is given twice.");
            }
        }
    }

    /// <summary>Takes the place of <see cref="Finish"/> when a mistake keeps it from being known which options apply.</summary>
    public void Abandon()
    {
        foreach (NamedValue option in _given.Where(option => !_asked.Contains(option.Name.Text)))
        {
            constants.NoteUses(option.Value);
        }
    }

    private string HintFor(string unknown)
    {
        string suggestion = Spelling.Suggest(unknown, _asked);
        if (suggestion.Length > 0 || _asked.Count == 0)
        {
            return suggestion;
        }

        string taken = string.Join(", ", _asked.Distinct());
        return $" It takes: {taken}.";
    }
}
