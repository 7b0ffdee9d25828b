using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Descriptors;
using static Trame.Conformance.Reports.Html;

namespace Trame.Conformance.Reports;

/// <summary>The table of rights as the spec declares it, with what the cases found in each cell.</summary>
internal sealed class RightsGrid(SuiteResults suite)
{
    private static readonly Operation[] Operations = [Operation.Read, Operation.Write];

    private readonly ProtocolDescriptor _protocol = suite.Descriptor;
    private readonly ILookup<RightCell?, CaseResult> _resultsByCell = suite.Results.ToLookup(result => result.Case.Cell);

    public Html Write()
    {
        IEnumerable<Html> roles = _protocol.Roles.Select(RoleHeading);
        IEnumerable<Html> operations = _protocol.Roles.SelectMany(_ => Operations).Select(operation => Of($"<th>{operation.Word()}</th>"));
        return If(
            _protocol.Rights.Count > 0,
            $"""
            <h3>Access rights</h3>
            <p class="hint">Each cell says what the standard grants, then how many of its cases passed.</p>
            <table class="grid rights"><thead>
            <tr><th rowspan="2">Right</th><th rowspan="2">Scope</th>{roles}</tr>
            <tr>{operations}</tr></thead>
            {_protocol.Rights.Select(Row)}
            </table>
            """
        );
    }

    private static Html RoleHeading(string role)
    {
        string name = role.Replace('_', ' ');
        return Of($"<th colspan=\"2\">{name}</th>");
    }

    private static string ScopeOf(RightDescriptor right) =>
        right switch
        {
            { Writers: null } => "",
            { IsCommon: true } => "common",
            _ => "private",
        };

    private Html Row(RightDescriptor right)
    {
        IEnumerable<Html> cells = _protocol.Roles.SelectMany(role => Operations.Select(operation => Cell(right, role, operation)));
        return Of($"<tr><th title=\"{right.Summary}\">{right.Name}</th><td>{ScopeOf(right)}</td>{cells}</tr>");
    }

    private Html Cell(RightDescriptor right, string role, Operation operation)
    {
        if (RightCell.Of(right, role, operation) is not { } cell)
        {
            return Of($"<td></td>");
        }

        var tally = new Tally(_resultsByCell[cell]);
        string grant = cell.IsAllowed ? "allowed" : "forbidden";
        Html score = If(tally.Standing != Standing.NotTested, $", {tally[Verdict.Pass]}/{tally.Total}");
        return Of($"<td class=\"{tally.NearestVerdict.Word()}\">{grant}<small>{tally.Standing.Label()}{score}</small></td>");
    }
}
