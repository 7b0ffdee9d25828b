using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>A spec with its parts, while it is bound: what every binder needs to look names up and to report.</summary>
internal sealed class Module
{
    public Module(IReadOnlyList<ParsedFile> files, IReadOnlyList<Module> imports, Reporter reporter, BindingRun run)
    {
        Files = files;
        Imports = imports;
        Reporter = reporter;
        Symbols = run.Symbols;
        CancellationToken = run.CancellationToken;

        Id = new SpecId(Root.Source.Path);
        Index = new NameRecorder(Id);
        Unknown = new UnknownNames(reporter);
        Constants = new ConstantReader(reporter, Index, Unknown);
        Options = new OptionReader(files.SelectMany(file => file.Syntax.Options), Constants);
        Types = new TypeTable(this, run);
        Ambiguity = new AmbiguitySearch(run.CancellationToken);
    }

    /// <summary>Its main file, then those that it includes.</summary>
    public IReadOnlyList<ParsedFile> Files { get; }

    public ParsedFile Root => Files[0];

    /// <summary>What it imports, directly or not.</summary>
    public IReadOnlyList<Module> Imports { get; }

    public SpecId Id { get; }

    public Reporter Reporter { get; }

    public Symbols Symbols { get; }

    public CancellationToken CancellationToken { get; }

    public NameRecorder Index { get; }

    public UnknownNames Unknown { get; }

    public ConstantReader Constants { get; }

    /// <summary>Its <c>option</c> lines.</summary>
    public OptionReader Options { get; }

    public TypeTable Types { get; }

    public AmbiguitySearch Ambiguity { get; }

    public List<BackEndOption> BackEndOptions { get; } = [];

    /// <summary>The bytes that part words.</summary>
    public string Separators { get; set; } = " ";

    /// <summary>How keywords are read in the types that do not say.</summary>
    public KeywordStyle Keywords { get; set; }

    /// <summary>The bytes that may stand between its frames.</summary>
    public ByteSet Fill { get; set; }

    /// <summary>A file without one has a mistake, and is bound only when another imports it.</summary>
    public Token Package => Root.Syntax.Package ?? new Token(TokenKind.Name, "spec", new SourceSpan(Root.Source, 0, 0));

    /// <summary>Its declarations of one kind. Cancellation is seen between any two.</summary>
    public IEnumerable<T> All<T>()
    {
        foreach (T declaration in Files.SelectMany(file => file.Syntax.Declarations).OfType<T>())
        {
            CancellationToken.ThrowIfCancellationRequested();
            yield return declaration;
        }
    }
}
