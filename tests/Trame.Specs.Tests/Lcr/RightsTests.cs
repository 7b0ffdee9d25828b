using System.Text;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Specs.Lcr;

namespace Trame.Specs.Tests.Lcr;

public class RightsTests
{
    // Section 4, typed out again: user 1 reads, writes; the others read, write.
    // Then a read and a write of the row, and what 6.6 and 6.7.2 add.
    private static readonly (LcrRight Right, string Cells, string Read, string Write, string Traits)[] Table =
    [
        (LcrRight.Empty, ".X.X", null, "", ""),
        (LcrRight.A, "X.X.", "A", null, ""),
        (LcrRight.Act, ".X.X", null, "ACT", ""),
        (LcrRight.B, "X.X.", "B", null, ""),
        (LcrRight.CfAll, "XXXX", "CF*", "CF* Z", "joker"),
        (LcrRight.Cfa, "XXXX", "CFA", "CFA Z", "joker"),
        (LcrRight.Cfac, "XXX.", "CFAC", "CFAC 0/2", "joker common"),
        (LcrRight.Cfal, "XXXX", "CFAL", "CFAL Z", "joker"),
        (LcrRight.Cfc, "XXXX", "CFC", "CFC Z", "joker"),
        (LcrRight.Cfdd, "XXX.", "CFDD", "CFDD 0=1", "joker common"),
        (LcrRight.Cff, "XXXX", "CFF", "CFF Z", "joker"),
        (LcrRight.Cfld, "XXX.", "CFLD", "CFLD 0=1", "joker common"),
        (LcrRight.Cflt, "XXXX", "CFLT", "CFLT Z", "joker"),
        (LcrRight.Cfmf, "XXXX", "CFMF", "CFMF Z", "joker"),
        (LcrRight.Cfpu, "XXXX", "CFPU", "CFPU Z", "joker"),
        (LcrRight.Cfs, "XXXX", "CFS", "CFS Z", "joker"),
        (LcrRight.Cfv, "XXXX", "CFV", "CFV 0=0", "joker"),
        (LcrRight.Dt, "XXXX", "DATE", "DT 18/03/96 17:22:14", "joker"),
        (LcrRight.Id, ".X.X", null, "ID NAME", ""),
        (LcrRight.Init, ".X..", null, "INIT", "common"),
        (LcrRight.InitZt, ".X..", null, "INIT ZT", "common"),
        (LcrRight.InitPartial, ".X.X", null, "INIT Z", ""),
        (LcrRight.M, "X.X.", "M", null, ""),
        (LcrRight.Set, "XXXX", "SET", "SET Z", "joker"),
        (LcrRight.Setu, "XXX.", "SETU", "SETU BD1=1200", "joker common"),
        (LcrRight.StEol, ".X..", null, "ST EOL=1", "common"),
        (LcrRight.StBat, ".X..", null, "ST BAT=1", "common"),
        (LcrRight.StCod, ".X..", null, "ST COD=1", "common"),
        (LcrRight.StLoc, ".X.X", null, "ST LOC=1", ""),
        (LcrRight.StNst, ".X.X", null, "ST NST=1", ""),
        (LcrRight.St, "X.X.", "ST", null, "joker"),
        (LcrRight.StAl, "XXXX", "ST AL", "ST AL PORT=1", "joker"),
        (LcrRight.StLcom, "X.X.", "ST LCOM", null, "joker"),
        (LcrRight.StV, "XXXX", "ST V", "ST V 0=A", "joker"),
        (LcrRight.Trace, "X.X.", "TRACE", null, ""),
        (LcrRight.Va, "X.X.", "VA", null, ""),
        (LcrRight.Vt, ".X.X", null, "VT", ""),
        (LcrRight.X, "X.X.", "X", null, ""),
    ];

    private static readonly LcrRole[] Roles = [LcrRole.FirstUser, LcrRole.OtherUser];

    [Fact]
    public void The_generated_check_is_the_table_of_section_4()
    {
        Assert.Equal(Enum.GetValues<LcrRight>().Order(), Table.Select(row => row.Right).Order());
        Assert.All(Table, row =>
        {
            bool AllowsRight(LcrRole role, Operation operation) => LcrRights.Check(role, row.Right, operation).IsAllowed;

            bool AllowsRequest(LcrRole role, Operation operation)
            {
                string request = operation == Operation.Read ? row.Read : row.Write;
                return request is not null && Check(role, request).IsAllowed;
            }

            Assert.Equal(row.Cells, CellsOf(AllowsRight));
            Assert.Equal(row.Cells, CellsOf(AllowsRequest));
            Assert.Equal(row.Traits, TraitsOf(LcrProtocol.Descriptor.Rights[(int)row.Right]));
        });
    }

    [Theory]
    [InlineData("ST LOC=a,COD=b", "Only first_user may write ST_COD (clause 6.7.2).")]
    [InlineData("INIT ZT", "Only first_user may write INIT_ZT (clause 6.7.2).")]
    [InlineData("INIT Z ZT", "The request is no command.")]
    public void A_denial_says_why(string request, string reason) => Assert.Equal(reason, Check(LcrRole.OtherUser, request).Reason);

    private static string CellsOf(Func<LcrRole, Operation, bool> isAllowed)
    {
        IEnumerable<bool> cells = Roles.SelectMany(role => new[] { isAllowed(role, Operation.Read), isAllowed(role, Operation.Write) });
        return string.Concat(cells.Select(cell => cell ? 'X' : '.'));
    }

    private static string TraitsOf(RightDescriptor right)
    {
        string joker = right.AllowsJoker ? "joker" : "";
        string common = right.IsCommon ? "common" : "";
        return $"{joker} {common}".Trim();
    }

    private static AccessDecision Check(LcrRole role, string request) => LcrRights.Check(role, Encoding.ASCII.GetBytes(request));
}
