/* Setting a graph's inputs in a script that is still alive, and laying its network out. */
#include "tests/unit/scratch.h"

#include "script/model/ask.h"

static const char SCRIPT[] =
    "print('script') draw(point(9, 9))\n"
    "local g = graph()\n"
    "g:input('r', 1, {max = 5}) g:input('at', ORIGIN) g:input('seen', 1)\n"
    "g:node('ring', {'r'}, function(r) print('ring') return circle(ORIGIN, report('r', r)) end)\n"
    "g:node('mark', {'at'}, function(at) print('mark') draw(at) end)\n"
    "g:node('length', {'ring'}, function(ring) return ring.radius end)\n"
    "g:show('ring') print(g:get('seen'), param('plain', 1))\n";

enum { RING = 3, MARK, LENGTH };

typedef struct {
    Session session;
    Request request;
    Model model;
    Scene scene;
} Live;

static bool set(Live *live, const char *setting) {
    model_free(&live->model);
    scene_free(&live->scene);
    return model_set(&live->session, &live->request, &setting, 1, &live->model, &live->scene);
}

static void expect_printed(const Live *live, const char *text) {
    assert_int_equal(live->session.reply.outcomes[0].printed.size, strlen(text));
    assert_memory_equal(live->session.reply.outcomes[0].printed.data, text, strlen(text));
}

static void propagate(Live *live) {
    assert_true(session_ask(&live->session, &live->request, NULL));
    assert_true(set(live, "r=2.5"));
    expect_printed(live, "ring\n");
    assert_int_equal(live->scene.count, 3);
    assert_true(live->scene.elements[2].shape.circle.radius == 2.5);
    assert_string_equal(live->model.reports[0].text, "2.5");
    const NetworkNode *nodes = live->model.network.nodes;
    assert_true(nodes[0].changed && nodes[RING].changed && nodes[LENGTH].changed);
    assert_false(nodes[MARK].changed);

    assert_true(set(live, "r=-1"));
    assert_int_equal(live->scene.count, 2);
    assert_int_equal(live->model.line, 4);
    assert_int_equal(live->model.report_count, 0);
    assert_int_equal(live->model.network.nodes[RING].state, NODE_FAILED);
    assert_int_equal(live->model.network.nodes[LENGTH].state, NODE_BLOCKED);

    assert_true(set(live, "r=1") && set(live, "at=3,4"));
    expect_printed(live, "mark\n");
    assert_int_equal(live->scene.count, 3);
    assert_true(live->scene.elements[0].shape.point.y == 9);
    assert_true(live->scene.elements[2].shape.point.y == 4);
    assert_false(set(live, "r=6") || set(live, "seen=2") || set(live, "plain=2"));
    session_end(&live->session);
}

static void inputs_are_set_without_running_the_script(void **state) {
    (void)state;
    Buffer cases = {0};
    model_put_settings(NULL, 0, &cases, NULL);
    Live live = {.session = {.launcher = launcher_start(NULL)},
                 .request = {.limits = limits_default(),
                             .source = wire_text(SCRIPT),
                             .cases = wire_bytes_of(&cases),
                             .case_count = 1}};
    propagate(&live);
    live.request.purpose = PURPOSE_WATCH;
    propagate(&live);
    model_free(&live.model);
    launcher_stop(live.session.launcher);
    buffer_free(&cases);
}

/* The worker empties the drawing before it calls an exercise's function, and again for each case.
 */
static void a_function_redraws_a_graph_that_was_made_outside_it(void **state) {
    (void)state;
    Buffer cases = {0};
    model_put_settings(NULL, 0, &cases, NULL);
    model_put_settings(NULL, 0, &cases, NULL);
    Session session = {.launcher = launcher_start(NULL)};
    Request request = {.limits = limits_default(),
                       .source = wire_text("g = graph() g:input('p', ORIGIN) g:show('p')\n"
                                           "function f() draw(point(7, 0))\n"
                                           "g:set('p', point(1, 0)) g:set('p', point(2, 0)) end"),
                       .function = wire_text("f"),
                       .cases = wire_bytes_of(&cases),
                       .case_count = 2};
    assert_true(session_ask(&session, &request, NULL));
    for (int i = 0; i < 2; i++) {
        Scene scene = {0};
        assert_true(wire_get_scene(session.reply.outcomes[i].drawing, 10, &scene));
        assert_true(scene.count == 2 && scene.elements[0].shape.point.x == 7 &&
                    scene.elements[1].shape.point.x == 2);
        scene_free(&scene);
    }
    session_end(&session);
    launcher_stop(session.launcher);
    buffer_free(&cases);
}

static void a_layout_flows_one_way_and_overlaps_nothing(void **state) {
    (void)state;
    enum { NODES = 25, LINKS = 40 };
    unsigned seed = 1;
    for (int trial = 0; trial < 60; trial++) {
        NetworkLink links[LINKS];
        bool cycles = trial % 2;
        for (size_t i = 0; i < LINKS; i++) {
            size_t to = 1 + (size_t)rand_r(&seed) % (NODES - 1);
            size_t from = (size_t)rand_r(&seed) % (cycles ? NODES : to);
            links[i] = (NetworkLink){from * 7 % NODES, to * 7 % NODES};
        }
        NetworkLayout layout;
        assert_int_equal(network_lay_out(&(Network){NULL, links, NODES, LINKS}, &layout),
                         GEOMETRY_OK);
        size_t arrived = 0;
        for (const NetworkHop *hop = layout.hops; hop < layout.hops + layout.hop_count; hop++) {
            int span = layout.places[hop->to].column - layout.places[hop->from].column;
            assert_true(hop->backward ? cycles && span < 1 : span == 1);
            if (hop->to < NODES) {
                assert_int_equal(layout.places[hop->from].node, links[arrived].from);
                assert_int_equal(hop->to, links[arrived++].to);
            }
        }
        assert_int_equal(arrived, LINKS);
        for (size_t i = 0; i < layout.place_count; i++) {
            NetworkPlace a = layout.places[i];
            assert_in_range(a.row, 0, layout.rows - 1);
            assert_in_range(a.column, 0, layout.columns - 1);
            for (const NetworkPlace *b = layout.places + i + 1;
                 b < layout.places + layout.place_count; b++) {
                assert_true(a.column != b->column || abs(a.row - b->row) >= (i < NODES ? 2 : 1));
            }
        }
        network_layout_free(&layout);
    }
}

static void a_long_chain_is_one_straight_row(void **state) {
    (void)state;
    enum { NODES = 100000 };
    Network network = {NULL, calloc(NODES, sizeof(NetworkLink)), NODES, NODES - 1};
    for (size_t i = 0; network.links && i + 1 < NODES; i++) {
        network.links[i] = (NetworkLink){i + 1, i};
    }
    NetworkLayout layout;
    assert_int_equal(network_lay_out(&network, &layout), GEOMETRY_OK);
    assert_true(layout.columns == NODES && layout.rows == 1);
    network_layout_free(&layout);
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inputs_are_set_without_running_the_script),
        cmocka_unit_test(a_function_redraws_a_graph_that_was_made_outside_it),
        cmocka_unit_test(a_layout_flows_one_way_and_overlaps_nothing),
        cmocka_unit_test(a_long_chain_is_one_straight_row)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
