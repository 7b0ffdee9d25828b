using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Conformance.Translation;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>The table of rights, with what the cases found in each cell. Rights with the same grants share a row, to fit a page.</summary>
internal sealed class RightsGrid(SuiteResults suite, Page page)
{
    private static readonly Operation[] Operations = [Operation.Read, Operation.Write];

    private readonly ProtocolDescriptor _protocol = suite.Descriptor;
    private readonly ILookup<RightCell?, CaseResult> _resultsByCell = suite.Results.ToLookup(result => result.Case.Cell);

    public Html Write()
    {
        IEnumerable<Html> roles = SpecTexts.RolesOf(_protocol).Select(role => page.Of($"<th colspan=\"2\">{page.Words.OfSpec(role)}</th>"));
        IEnumerable<Html> operations = _protocol.Roles.Select(_ => page.Of($"<th>{PagePhrases.Read}</th><th>{PagePhrases.Write}</th>"));
        IEnumerable<Html> rows = _protocol.Rights.GroupBy(GrantsOf).Select(alike => Row([.. alike]));
        return page.If(
            _protocol.Rights.Count > 0,
            $"""
            <section class="whole"><h3>{PagePhrases.Rights}</h3>
            <p class="hint">{PagePhrases.RightsHint}</p>
            <table class="grid rights"><thead>
            <tr><th rowspan="2">{PagePhrases.RightNames}</th><th rowspan="2">{PagePhrases.Scope}</th>{roles}</tr>
            <tr>{operations}</tr></thead>
            {rows}
            </table></section>
            """
        );
    }

    private static Phrase? ScopeOf(RightDescriptor right) =>
        right switch
        {
            { Writers: null } => null,
            { IsCommon: true } => PagePhrases.Common,
            _ => PagePhrases.Private,
        };

    private IEnumerable<RightCell?> CellsOf(RightDescriptor right) =>
        _protocol.Roles.SelectMany(role => Operations.Select(operation => RightCell.Of(right, role, operation)));

    private (Phrase? Scope, ValueList<bool?> Grants) GrantsOf(RightDescriptor right) =>
        (ScopeOf(right), ValueList.From(CellsOf(right).Select(cell => cell?.IsAllowed)));

    private Html Row(List<RightDescriptor> rights)
    {
        IEnumerable<Html> cells = _protocol.Roles.SelectMany(role => Operations.Select(operation => Cell(rights, role, operation)));
        return page.Of($"<tr><th>{rights.Select(Name)}</th><td>{ScopeOf(rights[0])}</td>{cells}</tr>");
    }

    /// <summary>A right has the colour of its own cases, so that a row shows which of its rights failed.</summary>
    private Html Name(RightDescriptor right)
    {
        var tally = new Tally(CellsOf(right).OfType<RightCell>().SelectMany(cell => _resultsByCell[cell]));
        return page.Of($"<span class=\"right {tally.NearestVerdict.Word()}\" title=\"{Labels.Of(tally.Standing)}\">{right.Name}</span>");
    }

    private Html Cell(List<RightDescriptor> rights, string role, Operation operation)
    {
        List<RightCell> cells = [.. rights.Select(right => RightCell.Of(right, role, operation)).OfType<RightCell>()];
        if (cells.Count == 0)
        {
            return page.Of($"<td></td>");
        }

        var tally = new Tally(cells.SelectMany(cell => _resultsByCell[cell]));

        // The rights of a row that passed do not vouch for one that no case was run for.
        bool hasGap = tally.Standing == Standing.Pass && !cells.TrueForAll(_resultsByCell.Contains);
        (Standing standing, Verdict colour) = hasGap
            ? (Standing.PartlyTested, Verdict.Inconclusive)
            : (tally.Standing, tally.NearestVerdict);
        Phrase grant = cells[0].IsAllowed ? PagePhrases.Allowed : PagePhrases.Forbidden;
        Html score = page.If(tally.Standing != Standing.NotTested, $", {tally[Verdict.Pass]}/{tally.Total}");
        return page.Of($"<td class=\"{colour.Word()}\">{grant}<small>{Labels.Of(standing)}{score}</small></td>");
    }
}
