using Trame.Commands;
using Trame.Descriptors;
using static Trame.Conformance.Reports.Html;

namespace Trame.Conformance.Reports;

/// <summary>The table of rights as the spec declares it, with what the cases found in each cell.</summary>
internal sealed class RightsGrid(SuiteReport suite)
{
    private static readonly Operation[] Operations = [Operation.Read, Operation.Write];

    private readonly ProtocolDescriptor _protocol = suite.Suite.Descriptor;
    private readonly ILookup<(string?, string?, Operation?), CaseResult> _results = suite.Results.ToLookup(result =>
        (result.Case.Cell?.Right.Name, result.Case.Cell?.Role, result.Case.Cell?.Operation)
    );

    public Html Write() =>
        _protocol.Rights.Count == 0
            ? Empty
            : Of(
                $"""
                <h3>Access rights</h3>
                <p class="hint">Each cell says what the standard grants, then how many of its cases passed.</p>
                <table class="grid rights"><thead>
                <tr><th rowspan="2">Right</th><th rowspan="2">Scope</th>{_protocol.Roles.Select(role =>
                    Of($"<th colspan=\"2\">{role.Replace('_', ' ')}</th>")
                )}</tr>
                <tr>{_protocol.Roles.SelectMany(_ => Operations).Select(operation => Of($"<th>{operation.Word()}</th>"))}</tr></thead>
                {_protocol.Rights.Select(Row)}
                </table>
                """
            );

    private Html Row(RightDescriptor right) =>
        Of(
            $"<tr><th title=\"{right.Summary}\">{right.Name}</th><td>{(right.Writers is null ? "" : right.IsCommon ? "common" : "private")}</td>{_protocol.Roles.SelectMany(role => Operations.Select(operation => Cell(right, role, operation)))}</tr>"
        );

    private Html Cell(RightDescriptor right, string role, Operation operation)
    {
        var tally = new Tally(_results[(right.Name, role, operation)]);
        return (operation == Operation.Read ? right.Readers : right.Writers) is { } granted
            ? Of(
                $"<td class=\"{tally.Style}\">{(granted.Contains(role) ? "allowed" : "forbidden")}<small>{tally.Word}{(tally.Word == "not tested" ? "" : $", {tally[Verdict.Pass]}/{tally.Total}")}</small></td>"
            )
            : Of($"<td></td>");
    }
}
