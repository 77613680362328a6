/* Tables as people type, paste and save them. */
#include "tests/unit/support.h"

#include <stdlib.h>
#include <string.h>

#include "format/table/table.h"

static table_t *parse(const char *text) {
    table_t *read;
    erffit_message message = {{0}};
    if (table_parse(&read, NULL, text, strlen(text), &message) != ERFFIT_OK)
        fail_msg("%s\n%s", message.text, text);
    return read;
}

static void check_all_read_as(const char *const *texts, size_t count, const char *k,
                              const char *w) {
    table_t *expected = table_from(k, w, "");
    for (size_t i = 0; i < count; i++) {
        table_t *read = parse(texts[i]);
        bool same = read->problem.terms == expected->problem.terms &&
                    read->problem.weights == expected->problem.weights;
        for (slong n = 0; same && n < read->problem.terms; n++)
            same =
                arb_equal(read->k + n, expected->k + n) && arb_equal(read->w + n, expected->w + n);
        if (!same)
            fail_msg("misread:\n%s", texts[i]);
        table_free(read);
    }
    table_free(expected);
}

TEST(typed_and_pasted_lists) {
    static const char *const texts[] = {
        "k_1=1.01, k_2=1.23345",
        "k1=1.01,k2=1.23345",
        "k_2 = 1.23345; k_1 = 1.01",
        "where $k_1=1.01$ and $k_{2}=1.23345$. This is the starting point.",
        "for $N=2$ ($p=1$), we obtain the values $k_1=\n1.01$,\n$k_2=1.23345$",
        "k_1 &= 1.01,\\quad k_2 &= 1.23345\\,.",
        "\U0001d458\u2081\u00a0= 1.01, \U0001d458\u2082 = 1.23345",
        "k 1 = 1.01, k 2 = 1.23345",
        "k1=1,01,k2=1,23345.",
        "k[0] = 1.01;\nk[1] = 1.23345;",
        "k(1)=1.01, k(2)=1.23345\nw(1)=1/2, w(2)=1/2",
        "K1: 1.01\nK2: 1.23345",
        "k_1\t1.01\nk_2\t1.23345",
        "k = [\n  1.01,\n  1.23345,\n]",
        "const double k[] = {1.01, 1.23345};",
        "k: 1.01 1.23345",
        "k1,k2\n1.01,1.23345",
        "1.01\n1.23345",
        "1,01\r1,23345\r",
        "1,01; 1,23345",
        "1.01,1.23345",
        "1.01 and 1.23345",
        "[1.23345, 101/100]",
        "{1.01, 1.23345}",
        "\"1.01\",\n\"1.23345\",",
        "1. 1.01\n2. 1.23345",
        "- 1.01\n- 1.23345",
        "k\n0    1.01\n1    1.23345",
        "k values\n1.01 1.23345",
        "k_1 \u2248 1.01, k_2 \u2248 1.23345",
        "[1] 1.01000 1.23345",
        "2\n1.01\n1.23345",
        "2\n1.01 0.5\n1.23345 0.5",
        "17.05.2022\n1.01\n1.23345\nweights: equal",
        "2 terms, v1.10, error 1.84e-4\nk\n1.01\n1.23345",
        "n,k\n1,1.01\n2,1.23345\nTotal,2.24345\nMean,1.121725",
        "2 terms of k, with equal weights\n2022-05-17\n\n1.01 # first\n# k=1.1\n1.23345",
        "n,k\n2,1.23345\n1,1.01",
        "k,w\n1.01,\n1.23345,",
        "```json\n// two terms\n{\"k\": [1.01, 1.23345]}\n```",
        "N,K\n2,1.01\n2,1.23345",
        "{\"k\": [1.01, \"1.23345\"], \"weights\": \"equal\"}",
        "k\n1.010000000000000008882e+00\n1.233449999999999935341e+00",
    };
    check_all_read_as(texts, COUNT_OF(texts), "1.01,1.23345", NULL);
}

TEST(terms_keep_their_weights) {
    static const char *const texts[] = {
        "n,k,w\n1,1.025,1/2\n2,1.12,0.375\n3,1.31,0.125\n",
        "\ufeffWeight;Note;K_n\r\n0,125;\"a;\r\nb\";1,31\r\n;;\r\n0,5;5\" wide;1,025\r\n3/8;;1,12",
        "sep=,\nTable of k, and w\nCf. k = 1.116,,\n\nk,w\n1.025,0.5\n1.12,0.375\n1.31,0.125",
        "\"k\",\"w\"\n\"1,025\",\"0,5\"\n'1.12,=\"0.375\",good\n 1.31 , 0.125 ,,\n",
        "n\tk (width)\tw\n\t[1]\t[1]\n1\t1.025\t0.5\n2\t1.12\t0.375\n3\t1.31\t0.125",
        "n;k;w\n1;1.025;0.5\n2;1.12;0.375\n3;1.31;0.125\nTotal;;1\nSource: the paper\n",
        "| $k_n$ | $w_n$ |\n|:--|--:|\n| 1.025 | 1/2 |\n| 1.12 | 3/8 |\n| 1.31 | 1/8 |\n",
        "Optimal k and w\n# w k\n0.5 1.025\n0.375 1.12\n# last\n0.125 1.31\n",
        "n;k;w\n1;1,025;50%\n2;1,12;37,5 %\n3;1,31;1 / 8\nSumme;3,455;100%",
        "n,k,w\n1,1.025,0.5\n2,1.12,0.375\n3,1.31,0.125\n,,1\nlargest error,1.59e-5",
        "k,w\n1.025,0.5\n1.12,0.375\n1.31,0.125\nSomme,1\nerror,0.00024",
        "k_1=1.025, k_2=1.12, k_3=1.31 with weights \u00bd, \u215c and \u215b",
        "#,k,w\n1,1.025,0.5\n2,1.12,0.375\n3,1.31,0.125\n",
        "\"\",\"k\",\"w\"\n\"1\",1.025,0.5\n\"2\",1.12,0.375\n\"3\",1.31,0.125\n",
        "       k      w\n0  1.025  0.500\n1  1.120  0.375\n2  1.310  0.125\n",
        "1,1.025,0.5\n2,1.12,0.375\n3,1.31,0.125",
        "0,125;1,31\n0,5;1,025\n0,375;1,12",
        "n,1,2,3\nk,1.025,1.12,1.31\nw,0.5,0.375,0.125",
        "w\n0.5\n0.375\n0.125\nk\n1.025\n1.12\n1.31",
        "k=1.31 w=1/8\nk=1.025 w=1/2\nk=1.12 w=3/8",
        "k_2=1.025, k_3=1.12, and k_4=1.31 with weights 1/2, 3/8, 1/8.",
        "w_3=1/8, k_1=1.025, w_2=3/8, k_3=1.31, k_2=1.12, w_1=1/2",
        "{\"K\": [1.31, 1.025, 1.12], \"Weights\": [\"1/8\", 0.5, 0.375], \"note\": [[]]}",
    };
    check_all_read_as(texts, COUNT_OF(texts), "1.025,1.12,1.31", "1/2,3/8,1/8");
}

TEST(rounded_thirds_are_thirds) {
    static const char *const texts[] = {
        "k,w\n1,1/3\n1.1,1/3\nsqrt2,1/3",
        "k,w\n1,0.333333\n1.1,0.333333\nsqrt(2),0.333333",
        "k,w,precision_bits\n1,0.33,53\n1.1,0.33,53\nsqrt2,0.33,53",
        "k = 1, 1.1, sqrt(2)\nw = .33, .33, .33",
    };
    check_all_read_as(texts, COUNT_OF(texts), "1,1.1,sqrt2", NULL);
}

TEST(digits_beyond_a_double_are_kept) {
    table_t *read = parse("1.0100000000000000000000000000000000000001");
    assert_int_equal(read->problem.precision, 132);
    table_free(read);
}

TEST(json_by_hand_may_state_its_problem_beside_k) {
    table_t *read =
        parse("{\"k\": 1.1, \"range\": [2, 6], \"side\": \"upper\", \"max_error\": 0.5}");
    assert_true(read->problem.from == 2 && read->problem.to == 6 && read->claim.max == 0.5);
    assert_int_equal(read->problem.side, SIDE_UPPER);
    table_free(read);
}

TEST(what_is_guessed_or_lost_gets_a_warning) {
    static const char *const cases[][2] = {
        {"2\n1.01\n1.23345", "the number of terms"},
        {"name,k\n#1,1.01\nb,1.2\n", "line 2: '#1,1.01' may be a row or a comment"},
        {"name;k\na;1,01\n# b;1,2\n", "line 3: '# b;1,2' may be a row or a comment"},
        {"{\"k\": [1.0100000000000000000001], \"precision\": 99}", "read as doubles"},
        {"k,precision_bits,k_exact\n1.02523649,53,0x1.0675e61bafdbap+0", "restored"},
        {"k,precision_bits,k_exact\n1.025236,53,0x1.0675e61bafdbap+0", "taken as edited"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        table_t *read;
        erffit_message message = {{0}};
        assert_int_equal(table_parse(&read, NULL, cases[i][0], strlen(cases[i][0]), &message),
                         ERFFIT_OK);
        assert_non_null(strstr(message.text, cases[i][1]));
        table_free(read);
    }
}

static void check_refused(const char *text, const char *cause) {
    table_t *read;
    erffit_message message = {{0}};
    if (table_parse(&read, NULL, text, strlen(text), &message) != ERFFIT_BAD_INPUT ||
        !strstr(message.text, cause))
        fail_msg("expected '%s', not '%s', for:\n%.200s", cause, message.text, text);
    assert_null(read);
}

TEST(what_is_unclear_or_wrong_is_refused_with_its_cause) {
    static const char *const cases[][2] = {
        {"", "no k"},
        {"n,k,w\n", "no k"},
        {"k^2,w\n1.0201,0.5\n1.5214,0.5", "line 1: 'k' heads a function of k"},
        {"n;k_n²\n1;1,0201\n2;1,5214", "function of k"},
        {"Table 2\nk squared\n1.0201\n1.5214", "line 2: 'k' heads"},
        {"u\tw\n1.0201\t0.5\n1.5214\t0.5", "function of k"},
        {"1.01\n1.2x\n", "line 2: '1.2x'"},
        {"1.O1\n1.23\n", "line 1: '1.O1'"},
        {"Values 1.01 1.05\n1.23", "line 1: '1.01' stands among words"},
        {"Better than k = 1.116\n1.01\n1.23", "line 2: '1.01' has no label"},
        {"k\n#DIV/0!\n1.23", "line 2: '#DIV/0!'"},
        {"k,w\n#N/A,0.5\n1.23,0.5", "line 2: k is '#N/A'"},
        {"n/a\n1.23", "line 1: 'n/a'"},
        {"lost,0.25\n1.23,0.75", "which numbers are k"},
        {"k,w\n1.01,\n1.23,1", "line 3: this row has a weight"},
        {"1.01\n1,23345", "line 2: decimal points"},
        {"1,01,1,23345", "part of a number"},
        {"1.023 35", "part of a number"},
        {"1.01 0.5 1.23 0.5", "which numbers are k"},
        {"1,1.116,1", "which numbers are k"},
        {"1.01 0.5\n1.23", "which numbers are k"},
        {"k_1=1.01, 1.23", "no label"},
        {"k_1=abc, k_2=1.23", "'abc'"},
        {"k_1=, k_2=1.23", "no number"},
        {"k_1=1.01, k_1=1.23", "k_1 is given twice"},
        {"k_1=1.01, k_3=1.23", "k_2 is missing"},
        {"k_1=1.01, k_2=1.23, w_1=1", "2 k but 1 weights"},
        {"k_1=1.01, k_2=1.23, w_2=0.25, w_3=0.75", "k_1 meets w_2"},
        {"n,k,w\n1,1,01,0,5\n", "line 2: the row has 5 cells"},
        {"n,k,w\n1,1.01,0.5\n2,,0.5\n", "line 3: k is ''"},
        {"n,k,w\n1,1.01,02-Jan\n", "line 2: w is '02-Jan'"},
        {"n;k;w\n1;1.008.851;1\n", "line 2: k is '1.008.851'"},
        {"n,k,w\n1,-1.01,1\n", "line 2: k is -1.01"},
        {"n,k,w\n1,1.01,0.5\n", "sum to 0.5"},
        {"k,w\n1.01,1\nk,w\n1.2,1\n", "line 3"},
        {"n,k\n1,1.01\n2,1.2\nCelkem,1.3\n", "line 4: it has no n"},
        {"k,\n1,1\n1,2\n", "line 2: '1,1' may be one number"},
        {"k,note\n1,01\n1,23345\n", "line 2: '1,01' may be one number"},
        {"k,w\n1.01,0.99\n#N/A,0.01\n", "line 3: k is '#N/A'"},
        {"k,w\n1.01,0.99\nl.2,0.01\n", "line 3: k is 'l.2'"},
        {"name,k,w\na,1.01,1\nb,1.2,\n", "line 3: w is ''"},
        {"k,precision_bits\n1e-6,24\n", "must lie between"},
        {"k,share\n1.01,25%\n1.2,75%\n", "'share' starts numbers that sum to 1"},
        {"{\"k\": [1.01, 1.2], \"a\": [0.25, \"3/4\"]}", "'a' starts numbers that sum to 1"},
        {"k,K\n1.01,1.2\n", "both 'k' and 'K'"},
        {"k,Gewicht\n1.01,0.25\n1.2,0.75\n", "'Gewicht' starts numbers that sum to 1"},
        {"k,note\n1.01,\"open\n1.2,x\n", "quotes"},
        {"k,error_measure\n1.01,abs\n1.2,rel\n", "line 3: error_measure"},
        {"k,table_version\n1.01,2\n", "version 2"},
        {"{\"version\": 2, \"k\": {}}", "version 2"},
        {"{\"format\": \"other\", \"k\": [1.1]}", "'other'"},
        {"{\"k\": [1.01,\n", "never closed"},
        {"{\"k\": [1.01], \"k\": [1.2]}", "given twice"},
        {"{\"k\": [1.01, null]}", "term 2"},
        {"{\"k\": [1.01], \"problem\": {\"terms\": 2}}", "states 2 terms"},
        {"{\"k\": [1.01, 1.2], \"problem\": {\"weights\": \"free\"}}", "0 weights"},
        {"{\"k\": [1.01], \"problem\": {\"error\": \"tail\"}}", "finite range"},
        {"{\"k\": [1.02], \"k_digits\": [\"1.01\"]}", "disagree"},
        {"[{\"format\": \"erffit-table\", \"k\": 1.01}]", "JSON list"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_refused(cases[i][0], cases[i][1]);
}

static char *repeated(const char *head, const char *piece, size_t count) {
    char *text = malloc(strlen(head) + count * strlen(piece) + 1), *end = stpcpy(text, head);
    while (count-- > 0)
        end = stpcpy(end, piece);
    return text;
}

TEST(each_limit_is_named) {
    static const struct {
        const char *head, *piece;
        size_t count;
        const char *cause;
    } cases[] = {
        {"", "1.1\n", MAX_TERMS + 1, "65536 terms"},
        {"{\"side\": ", "[", 5000, "maximum parsing depth"},
        {"{\"range\": [", "1,", 2000000, "a million values"},
        {"k,w\n1.1", ",1", 2000, "1024 columns"},
        {"", "\n", 2000001, "2000000 lines"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *text = repeated(cases[i].head, cases[i].piece, cases[i].count);
        check_refused(text, cases[i].cause);
        free(text);
    }
    char *text = repeated("w,k\n", ",,\n", 5000);
    memcpy(text + strlen(text) - strlen(",,\n,,\n"), "1,1.1", sizeof "1,1.1");
    table_free(parse(text)); /* empty rows are not lines of title */
    free(text);
    text = repeated("", "1.1\n", MAX_TERMS);
    table_t *largest = parse(text);
    assert_int_equal(largest->problem.terms, MAX_TERMS);
    table_free(largest);
    free(text);
}

RUN_TESTS(cmocka_unit_test(typed_and_pasted_lists), cmocka_unit_test(terms_keep_their_weights),
          cmocka_unit_test(rounded_thirds_are_thirds),
          cmocka_unit_test(digits_beyond_a_double_are_kept),
          cmocka_unit_test(json_by_hand_may_state_its_problem_beside_k),
          cmocka_unit_test(what_is_guessed_or_lost_gets_a_warning),
          cmocka_unit_test(what_is_unclear_or_wrong_is_refused_with_its_cause),
          cmocka_unit_test(each_limit_is_named))
