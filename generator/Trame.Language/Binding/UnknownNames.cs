using System.Text.RegularExpressions;
using Trame.Language.Diagnostics;
using Trame.Language.Syntax;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Binding;

/// <summary>
/// Reports the names that nothing declares. A name is excused when a mistake may have hidden its declaration: that mistake has been
/// reported, and every use of the name would only repeat it.
/// </summary>
internal sealed class UnknownNames(Reporter reporter)
{
    private static readonly Regex Word = new(@"\w+");

    private readonly HashSet<string> _excused = [];
    private bool _lacksPart;
    private bool _lacksImport;

    /// <summary>Excuses a name whose declaration has a mistake.</summary>
    public void Excuse(string name)
    {
        reporter.FailSilently();
        _excused.Add(name);
    }

    /// <summary>Excuses whatever a file that could not be included or imported might declare.</summary>
    public void ExcuseMissing(ImportSyntax import)
    {
        _lacksPart |= import.IsInclude;
        _lacksImport = true;
    }

    /// <summary>Excuses what the parser could not read of one of the spec's own files.</summary>
    public void ExcuseUnread(ParsedFile file)
    {
        if (file.Mistakes.Count == 0)
        {
            return;
        }

        // An example declares nothing that another could use.
        IEnumerable<SyntaxElement> statements = file.Syntax.Children.Where(child => child is not ExampleDeclaration);
        IEnumerable<SkippedSyntax> skipped = statements.SelectMany(statement => statement.Walk()).OfType<SkippedSyntax>();
        IEnumerable<Token> names = skipped.SelectMany(statement => statement.Tokens()).Where(token => token.Kind == TokenKind.Name);
        _excused.UnionWith(names.Select(name => name.Text));

        // A string that is not closed takes the rest of its line, with whatever that declares.
        foreach (SpecDiagnostic mistake in file.Mistakes.Where(mistake => mistake.Kind == DiagnosticKinds.BadToken))
        {
            string swallowed = file.Source.Text.Substring(mistake.Location.Start, mistake.Location.Length);
            _excused.UnionWith(Word.Matches(swallowed).Cast<Match>().Select(word => word.Value));
        }

        bool isCutShort = file.Syntax.LastToken.Trailing.Any(trivia => trivia.Kind == TriviaKind.Unreadable);
        List<SkippedSyntax> references = [.. file.Syntax.Skipped.Where(MayNameFile)];
        _lacksImport |= isCutShort || references.Count > 0;
        _lacksPart |= isCutShort || references.Any(statement => statement.FirstToken.Text != "import");
    }

    /// <summary>Excuses what is missing from a spec that this one imports.</summary>
    public void ExcuseLike(UnknownNames imported)
    {
        _excused.UnionWith(imported._excused);
        _lacksImport |= imported._lacksImport;
    }

    public bool IsExcused(string name, NameReach reach) =>
        _excused.Contains(name) || (reach == NameReach.Spec && _lacksPart) || (reach == NameReach.Imports && _lacksImport);

    /// <param name="span">Where the name stands.</param>
    /// <param name="what">What it should have named, such as "type".</param>
    /// <param name="name">The name.</param>
    /// <param name="known">The names that would do, of which the nearest is suggested.</param>
    /// <param name="reach">Where it could have been declared.</param>
    public void Report(SourceSpan span, string what, string name, IEnumerable<string> known, NameReach reach = NameReach.Local)
    {
        // Looking for a near name is slow, and of no use for an error that will not be listed.
        if (IsExcused(name, reach) || reporter.IsFull)
        {
            reporter.FailSilently();
            return;
        }

        string suggestion = Spelling.Suggest(name, known);
        reporter.Report(DiagnosticKinds.Unknown, span, $"Unknown {what} '{name}'.{suggestion}");
    }

    /// <summary>Whether a statement was meant to be an import or an include.</summary>
    private static bool MayNameFile(SkippedSyntax statement) =>
        statement.FirstToken.Text is "import" or "include"
        || statement.Tokens().Any(token => token.Text.EndsWith(".trame", StringComparison.OrdinalIgnoreCase));
}
