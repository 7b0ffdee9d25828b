using System.Reflection;
using Trame.Language.Analysis;
using Trame.Language.Diagnostics;
using Trame.Language.Tests.Harness;

namespace Trame.Language.Tests;

/// <summary>What hosts of the language, and users who suppress its warnings, rely on.</summary>
public class ContractTests
{
    private static readonly List<DiagnosticKind> Kinds =
    [
        .. typeof(DiagnosticKinds).GetFields().Select(field => (DiagnosticKind)field.GetValue(null)),
    ];

    [Fact]
    public void The_language_needs_nothing_but_the_base_library()
    {
        AssemblyName[] references = typeof(FrontEnd).Assembly.GetReferencedAssemblies();

        Assert.Equal("netstandard", Assert.Single(references).Name);
    }

    [Fact]
    public void The_released_ids_keep_their_severity()
    {
        IEnumerable<string> released = Enumerable.Range(1, 18).Select(number => $"TRM{number:D4}");

        Assert.Empty(released.Except(Kinds.Where(kind => kind.Severity == Severity.Error).Select(kind => kind.Id)));
    }

    [Fact]
    public void Each_id_has_one_entry_in_the_manual()
    {
        string[] lines = File.ReadAllLines(Path.Combine(Corpus.Root, "docs", "diagnostics.md"));

        IEnumerable<string> headings = lines.Where(line => line.StartsWith("## TRM", StringComparison.Ordinal));

        // The tool has one id of its own, for an example that does not hold, and the generator one for a project's property.
        IEnumerable<string> ids = Kinds.Select(kind => kind.Id).Concat(["TRM0019", "TRM1001"]).Order(StringComparer.Ordinal);
        Assert.Equal(ids.Select(id => "## " + id), headings);
    }
}
